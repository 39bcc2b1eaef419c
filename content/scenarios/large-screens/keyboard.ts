import { Device, expect } from 'android';
import { Tickets } from './tickets.ts';

const device = new Device();
device.install({
  // Try adding recreateOnConfigChanges: 'keyboard'.
  activities: [{ class: Tickets }],
});
device.launch(Tickets);
device.tap('add');
expect(device.text('add')).toBe('Tickets: 1');

device.setKeyboardAttached(true);
