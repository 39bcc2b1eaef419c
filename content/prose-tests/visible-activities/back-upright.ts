import { Activity, Device, expect, Intent } from 'android';

class Form extends Activity {}
class Video extends Activity {}

const phone = new Device();
phone.install({
  activities: [Form, { class: Video, screenOrientation: 'landscape' }],
});
phone.launch(Form);
phone.onActivity(Form, (it) => it.startActivity(new Intent(it, Video)));
phone.rotate(90);
phone.back();
expect(phone.callbacks(Form)).toContain('onDestroy');
