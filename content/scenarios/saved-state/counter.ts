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

export class Counter extends Activity {
  count = 0;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.count = saved?.getInt('count') ?? 0;
    const label = new TextView({ id: 'label', text: `${this.count}` });
    const onClick = (): void => label.setText(`${++this.count}`);
    const add = new Button({ id: 'add', text: '+1', onClick });
    const note = new EditText({ id: 'note' });
    this.setContentView(new LinearLayout({ children: [label, add, note] }));
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Counter }] });
phone.launch(Counter);
phone.type('note', 'Laps');
phone.tap('add');
phone.rotate(90);
expect(phone.text('note')).toBe('Laps');
