import { Device, expect } from 'android';
import { Reader } from './in-bed.ts';

const phone = new Device();
phone.install({ activities: [{ class: Reader }] });
phone.launch(Reader);

phone.setAutoRotate(false);
phone.rotate(90);
expect(phone.rotation).toBe(0);

phone.setAutoRotate(true);
expect(phone.rotation).toBe(90);
