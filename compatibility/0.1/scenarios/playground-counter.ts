import {
  Activity,
  type Bundle,
  Button,
  Device,
  EditText,
  expect,
  LinearLayout,
  TextView,
} from 'android';

class Counter extends Activity {
  count = 0;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.count = saved?.getInt('count') ?? 0;
    const label = new TextView({ id: 'label', text: `${this.count}` });
    const add = new Button({
      id: 'add',
      text: '+1',
      onClick: () => label.setText(`${++this.count}`),
    });
    const note = new EditText({ id: 'note', hint: 'Type here' });
    this.setContentView(new LinearLayout({ children: [label, add, note] }));
  }

  onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('count', this.count);
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Counter }] });
phone.launch(Counter);
phone.tap('add');
phone.rotate(90);
phone.rotate(0);
expect(phone.text('label')).toBe('1');
