import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Fragment,
  Handler,
  LinearLayout,
  TextView,
} from 'android';

// The bank's server. It outlives the app's process.
export const bank = { paid: false };

class Receipt extends Fragment {
  onCreateView() {
    return new TextView({ id: 'receipt', text: 'Paid' });
  }
}

class Checkout extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => new Handler().postDelayed(() => this.onPaid(), 5000);
    const pay = new Button({ id: 'pay', text: 'Pay', onClick });
    this.setContentView(new LinearLayout({ id: 'pane', children: [pay] }));
  }

  onPaid() {
    bank.paid = true;
    this.showReceipt();
  }

  showReceipt() {
    const fragments = this.getFragmentManager();
    fragments.beginTransaction().replace('pane', new Receipt()).commit();
  }
}

export const app = { activities: [{ class: Checkout }] };
const phone = new Device();
phone.install(app);
phone.launch(Checkout);
phone.tap('pay');
phone.home();
phone.advance(5000);
expect(phone.crash?.name).toBeUndefined();
