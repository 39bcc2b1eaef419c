import { Activity, Configuration, Device, expect, Intent } from 'android';

class Form extends Activity {
  onResume(): void {
    super.onResume();
    const { orientation } = this.getResources().getConfiguration();
    upright = orientation === Configuration.ORIENTATION_PORTRAIT;
  }
}
class Video extends Activity {}

let upright = false;
const phone = new Device();
phone.install({
  activities: [Form, { class: Video, screenOrientation: 'landscape' }],
});
phone.launch(Form);
phone.onActivity(Form, (it) => it.startActivity(new Intent(it, Video)));
expect(phone.rotation).toBe(90);

upright = false;
phone.back();
expect(upright).toBe(true);
expect(phone.callbacks(Form)).not.toContain('onDestroy');
expect(phone.callbacks().join(' ')).toMatch(/Form.onResume .*Video.onDestroy/);
