import { Device, expect } from 'android';
import { Recipe } from './on-the-table.ts';

const phone = new Device();
phone.install({ activities: [{ class: Recipe }] });
phone.launch(Recipe);

phone.rotate(180);
expect(phone.rotation).toBe(0);
expect(phone.callbacks()).toEqual([]);
