import { type Bundle, Button, Device, expect } from 'android';
import { DialogFragment, FragmentActivity } from 'androidx';

class SizeDialog extends DialogFragment {
  onPick: ((size: string) => void) | null = null;

  onCreateView() {
    const onClick = () => this.pick('Large');
    return new Button({ id: 'large', text: 'Large', onClick });
  }

  pick(size: string) {
    this.onPick?.(size);
    this.dismiss();
  }
}

class Order extends FragmentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const manager = this.getSupportFragmentManager();
    const button = new Button({ id: 'size', text: 'Choose a size' });
    button.setOnClickListener(() => {
      const dialog = new SizeDialog();
      dialog.onPick = (size) => button.setText(size);
      dialog.show(manager, 'size');
    });
    this.setContentView(button);
  }
}

export const app = { activities: [{ class: Order }] };
const phone = new Device();
phone.install(app);
phone.launch(Order);
phone.tap('size');
phone.rotate(90);
phone.tap('large');
expect(phone.text('size')).toBe('Large');
