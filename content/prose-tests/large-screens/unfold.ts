import { Device, expect } from 'android';
import { Tickets } from '../../scenarios/large-screens/tickets.ts';

// With no resources for any size, only folding relaunches.
for (const api of [34, 37] as const) {
  const device = new Device({ api, model: 'foldable' });
  device.install({
    activities: [{ class: Tickets, configChanges: 'orientation|screenSize' }],
  });
  device.launch(Tickets);
  device.unfold();
  expect(device.callbacks(Tickets)).toEqual(['onConfigurationChanged']);
  expect(device.configuration.smallestScreenWidthDp).toBeGreaterThan(600);
  device.fold();
  expect(device.callbacks(Tickets)).toContain('onDestroy');
}

// The rule for large screens follows the screen in use.
const device = new Device({ model: 'foldable' });
device.install({
  activities: [{ class: Tickets, screenOrientation: 'portrait' }],
});
device.launch(Tickets);
device.rotate(90);
expect([device.rotation, device.configuration.smallestScreenWidthDp]).toEqual([
  0, 411,
]);
device.unfold();
expect([device.rotation, device.configuration.smallestScreenWidthDp]).toEqual([
  90, 673,
]);
