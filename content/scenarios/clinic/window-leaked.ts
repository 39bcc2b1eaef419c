import {
  Activity,
  AlertDialog,
  type Bundle,
  Button,
  Device,
  expect,
} from 'android';

class Inbox extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => this.confirm();
    this.setContentView(new Button({ id: 'delete', text: 'Delete', onClick }));
  }

  confirm() {
    new AlertDialog.Builder(this)
      .setMessage('Delete all mail?')
      .setNegativeButton('Cancel')
      .show();
  }
}

export const app = { activities: [{ class: Inbox }] };
const phone = new Device();
phone.install(app);
phone.launch(Inbox);
phone.tap('delete');
phone.rotate(90);
expect(phone.logcat().includes('WindowLeaked')).toBe(false);
