import { Device, expect } from 'android';
import { Tickets } from './tickets.ts';

const tablet = new Device({ model: 'tablet' });
tablet.install({
  targetSdk: 35,
  activities: [{ class: Tickets, screenOrientation: 'portrait' }],
  resources: { values: { panes: 1 }, 'values-sw600dp': { panes: 2 } },
});
tablet.launch(Tickets);
const width = (): number =>
  tablet.onActivity(
    Tickets,
    (it) => it.getResources().getConfiguration().screenWidthDp,
  );
expect([tablet.rotation, width()]).toEqual([0, 500]);

tablet.tap('add');
tablet.rotate(90);
expect([width(), tablet.text('add')]).toEqual([800, 'Tickets: 0']);
tablet.rotate(0);
