import { Device, expect } from 'android';
import { Tickets } from '../../scenarios/large-screens/tickets.ts';

function afterTurn(device: Device, targetSdk: number): string {
  device.install({
    targetSdk,
    activities: [{ class: Tickets, screenOrientation: 'portrait' }],
  });
  device.launch(Tickets);
  device.tap('add');
  device.rotate(90);
  return device.text('add');
}

const model = 'tablet';
expect(afterTurn(new Device({ api: 36, model }), 36)).toBe('Tickets: 0');
expect(afterTurn(new Device({ api: 36, model }), 35)).toBe('Tickets: 1');
expect(afterTurn(new Device({ api: 34, model }), 36)).toBe('Tickets: 1');
expect(afterTurn(new Device({ api: 36 }), 36)).toBe('Tickets: 1');

// A request made at run time has no effect, and reads back as unspecified.
const tablet = new Device({ model });
tablet.install({ activities: [{ class: Tickets }] });
tablet.launch(Tickets);
tablet.onActivity(Tickets, (it) => it.setRequestedOrientation('portrait'));
expect(tablet.onActivity(Tickets, (it) => it.getRequestedOrientation())).toBe(
  -1,
);
expect(tablet.rotation).toBe(0);
expect(tablet.logcat()).toContain('since target sdk 36');
