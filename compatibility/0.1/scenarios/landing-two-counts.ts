import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

class Counter extends Activity {
  inField = 0;
  inBundle = 0;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.inBundle = saved?.getInt('count') ?? 0;
    const field = new TextView({ id: 'field' });
    const bundle = new TextView({ id: 'bundle' });
    const show = (): void => {
      field.setText(`field: ${this.inField}`);
      bundle.setText(`Bundle: ${this.inBundle}`);
    };
    const onClick = (): void => {
      this.inField++;
      this.inBundle++;
      show();
    };
    const add = new Button({ id: 'add', text: '+1', onClick });
    this.setContentView(new LinearLayout({ children: [field, bundle, add] }));
    show();
  }

  onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('count', this.inBundle);
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Counter }] });
phone.launch(Counter);
for (let taps = 0; taps < 3; taps++) phone.tap('add');
expect(phone.text('field')).toBe('field: 3');
expect(phone.text('bundle')).toBe('Bundle: 3');
