import { Activity, Device, expect } from 'android';

class Main extends Activity {}

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.rotate(90);
expect(phone.rotation).toBe(90);
expect(phone.logcat()).not.toContain('Screen frozen');
