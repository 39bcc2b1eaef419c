import { Activity, Device, expect, Intent } from 'android';
import { Reader } from '../../scenarios/orientation/in-bed.ts';

class Video extends Activity {}

for (const api of [10, 22, 29, 37] as const) {
  const phone = new Device({ api });
  phone.install({
    activities: [
      { class: Reader },
      { class: Video, screenOrientation: 'landscape' },
    ],
  });
  phone.launch(Reader);
  phone.onActivity(Reader, (it) => it.startActivity(new Intent(it, Video)));
  phone.back();
  expect(phone.rotation).toBe(0);
  expect(phone.callbacks(Reader)).toEqual(['onRestart', 'onStart', 'onResume']);
}
