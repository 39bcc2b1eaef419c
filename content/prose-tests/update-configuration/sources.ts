import { Activity, Device, expect } from 'android';

class Notes extends Activity {}

const phone = new Device({ model: 'foldable' });
phone.install({ activities: [Notes] });
phone.launch(Notes);
phone.onActivity(Notes, (it) => it.setRequestedOrientation('landscape'));
expect(phone.logcat()).toContain('Config changes=20000480 ');
