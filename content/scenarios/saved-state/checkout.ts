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

class Checkout extends Activity {
  items = 1;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.items = saved?.getInt('items') ?? 1;
    const total = new TextView({ id: 'total', text: `${this.items}` });
    const onClick = (): void => total.setText(`${++this.items}`);
    const children = [
      total,
      new Button({ id: 'more', text: 'One more', onClick }),
      new EditText({ id: 'street', hint: 'Street' }),
      new EditText({ hint: 'City' }),
    ];
    this.setContentView(new LinearLayout({ children }));
  }

  onSaveInstanceState(out: Bundle): void {
    out.putInt('items', this.items);
  }
}

export const app = { activities: [{ class: Checkout }] };
const phone = new Device();
phone.install(app);
phone.launch(Checkout);
phone.tap('more');
phone.type({ hint: 'Street' }, '1 Mill Lane');
phone.type({ hint: 'City' }, 'York');
phone.rotate(90);
phone.rotate(0);
expect(phone.text('total')).toBe('2');
