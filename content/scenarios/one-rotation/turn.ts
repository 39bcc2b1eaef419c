import { Device, expect } from 'android';
import { Player } from './player.ts';

const phone = new Device();
phone.install({ activities: [{ class: Player }] });
phone.launch(Player);
console.log(`${phone.configuration}`);

phone.rotate(90);
console.log(`${phone.configuration}`);
expect(phone.rotation).toBe(90);
expect(phone.callbacks(Player)).toContain('onDestroy');
