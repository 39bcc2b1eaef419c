import {
  Activity,
  AlertDialog,
  type Bundle,
  Button,
  Device,
  expect,
  Handler,
} from 'android';

class Upload extends Activity {
  handler = new Handler();
  progress: AlertDialog | null = null;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => this.send();
    this.setContentView(new Button({ id: 'send', text: 'Send', onClick }));
  }

  send() {
    this.progress = new AlertDialog.Builder(this).setMessage('Sending…').show();
    this.handler.postDelayed(() => this.progress?.dismiss(), 5000);
  }
}

export const app = { activities: [{ class: Upload }] };
const phone = new Device();
phone.install(app);
phone.launch(Upload);
phone.tap('send');
phone.rotate(90);
phone.advance(5000);
expect(phone.crash?.name).toBeUndefined();
