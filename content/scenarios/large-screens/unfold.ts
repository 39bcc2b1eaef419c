import { Device, expect } from 'android';
import { Tickets } from './tickets.ts';

const device = new Device({ model: 'foldable' });
device.install({
  activities: [{ class: Tickets, configChanges: 'orientation|screenSize' }],
  resources: { values: { panes: 1 }, 'values-sw600dp': { panes: 2 } },
});
device.launch(Tickets);
device.tap('add');

device.rotate(90);
device.rotate(0);
expect(device.text('add')).toBe('Tickets: 1');

device.unfold();
expect(device.text('add')).toBe('Tickets: 0');
