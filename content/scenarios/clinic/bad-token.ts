import {
  Activity,
  AlertDialog,
  type Bundle,
  Button,
  Device,
  expect,
  Handler,
  Intent,
} from 'android';

class Settings extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => this.startActivity(new Intent(this, Updates));
    this.setContentView(new Button({ id: 'open', text: 'Updates', onClick }));
  }
}

class Updates extends Activity {
  handler = new Handler();

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    // The server takes five seconds to answer.
    this.handler.postDelayed(() => this.onAnswer(), 5000);
  }

  onAnswer() {
    new AlertDialog.Builder(this).setMessage('Up to date').show();
  }
}

export const app = { activities: [{ class: Settings }, { class: Updates }] };
const phone = new Device();
phone.install(app);
phone.launch(Settings);
phone.tap('open');
phone.back();
phone.advance(5000);
expect(phone.crash?.name).toBeUndefined();
