import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

// The steps of the test. They begin on the Pay screen.
export function leaveAndReturn(phone: Device) {
  phone.removeFromRecents();
  phone.launch(Shop);
}

class Basket {
  static items: string[] = [];
}

class Shop extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => {
      Basket.items.push('Tea');
      this.startActivity(new Intent(this, Pay));
    };
    this.setContentView(new Button({ id: 'buy', text: 'Buy tea', onClick }));
  }
}

class Pay extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const text = `Items to pay for: ${Basket.items.length}`;
    this.setContentView(new TextView({ id: 'total', text }));
  }
}

export const app = { activities: [{ class: Shop }, { class: Pay }] };
const phone = new Device();
phone.install(app);
phone.launch(Shop);
phone.tap('buy');
leaveAndReturn(phone);
expect(phone.tasks).toEqual([['Shop', 'Pay']]);
