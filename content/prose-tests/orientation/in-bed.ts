import { Device, expect } from 'android';
import { phone, Reader } from '../../scenarios/orientation/in-bed.ts';

expect(phone.rotation).toBe(90);

const mended = new Device();
mended.install({
  activities: [{ class: Reader, screenOrientation: 'unspecified' }],
});
mended.launch(Reader);
mended.setAutoRotate(false);
mended.rotate(90);
expect(mended.rotation).toBe(0);
