import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
  ViewModel,
  ViewModelProvider,
} from 'android';

class Order extends ViewModel {
  size = 'Small';

  choose(size: string) {
    this.size = size;
  }
}

class Cafe extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const order = new ViewModelProvider(this).get(Order);
    const label = new TextView({ id: 'size', text: order.size });
    const large = new Button({ id: 'large', text: 'Make it large' });
    large.setOnClickListener(() => {
      order.choose('Large');
      label.setText(order.size);
    });
    this.setContentView(new LinearLayout({ children: [label, large] }));
  }
}

export const app = { activities: [{ class: Cafe }] };
const phone = new Device();
phone.install(app);
phone.launch(Cafe);
phone.tap('large');
phone.home();
phone.killProcess();
phone.launch(Cafe);
expect(phone.text('size')).toBe('Large');
