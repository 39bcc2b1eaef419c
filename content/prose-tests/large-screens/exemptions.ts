import { type ActivitySpec, Device, expect } from 'android';
import { Tickets } from '../../scenarios/large-screens/tickets.ts';

/** The tablet's rotation when held at 0° and then at 90°. */
function follows(
  screenOrientation: ActivitySpec['screenOrientation'],
  userExempts = false,
): number[] {
  const tablet = new Device({ model: 'tablet' });
  tablet.install({ activities: [{ class: Tickets, screenOrientation }] });
  tablet.setAppDefaultAspectRatio(userExempts);
  tablet.launch(Tickets);
  const first = tablet.rotation;
  tablet.rotate(90);
  return [first, tablet.rotation];
}

expect(follows('portrait')).toEqual([0, 90]);
expect(follows('landscape')).toEqual([0, 90]);
for (const shape of ['Portrait', 'Landscape'] as const) {
  for (const form of ['reverse', 'sensor', 'user'] as const) {
    expect(follows(`${form}${shape}`)).toEqual([0, 90]);
  }
}
expect(follows('locked')).toEqual([0, 0]);
expect(follows('nosensor')).toEqual([0, 90]);
// An exempt app is letterboxed, so the display still turns. Only nosensor holds it.
expect(follows('landscape', true)).toEqual([0, 90]);
expect(follows('nosensor', true)).toEqual([0, 0]);
