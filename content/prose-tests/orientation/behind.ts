import { Activity, Device, expect, Intent } from 'android';
import { Reader } from '../../scenarios/orientation/in-bed.ts';

class Help extends Activity {}

const rotations = ([10, 18, 22, 29, 34] as const).map((api) => {
  const phone = new Device({ api });
  phone.install({
    activities: [
      { class: Reader, screenOrientation: 'landscape' },
      { class: Help, screenOrientation: 'behind' },
    ],
  });
  phone.launch(Reader);
  phone.onActivity(Reader, (it) => it.startActivity(new Intent(it, Help)));
  return phone.rotation;
});
expect(rotations).toEqual([90, 0, 0, 90, 90]);
