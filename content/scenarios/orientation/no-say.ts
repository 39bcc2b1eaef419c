import {
  Activity,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';
import { Reader } from './in-bed.ts';

class Share extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Share with…' }));
  }
}

function turnUnder(phone: Device, translucent: boolean): number {
  phone.install({
    activities: [
      { class: Reader, screenOrientation: 'portrait' },
      { class: Share, translucent },
    ],
  });
  phone.launch(Reader);
  phone.onActivity(Reader, (it) => it.startActivity(new Intent(it, Share)));
  phone.rotate(90);
  return phone.rotation;
}

expect(turnUnder(new Device(), true)).toBe(0);
expect(turnUnder(new Device(), false)).toBe(90);
