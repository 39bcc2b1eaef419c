import { Device, expect } from 'android';
import { Recipe } from './on-the-table.ts';

const phone = new Device();
phone.install({ activities: [{ class: Recipe }] });
phone.launch(Recipe);

phone.screenOff();
phone.rotate(90);
expect(phone.rotation).toBe(0);

phone.screenOn();
expect(phone.rotation).toBe(90);
