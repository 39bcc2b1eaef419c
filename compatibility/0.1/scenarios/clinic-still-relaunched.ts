import { Activity, Device, expect } from 'android';

class Video extends Activity {}

// Without a folder for wide screens, the newer versions do not count the change of size.
for (const api of [22, 29, 34, 37] as const) {
  const phone = new Device({ api });
  const configChanges = 'orientation|keyboardHidden';
  phone.install({ activities: [{ class: Video, configChanges }] });
  phone.launch(Video);
  phone.rotate(90);
  expect(phone.callbacks(Video).includes('onDestroy')).toBe(api === 22);
}
