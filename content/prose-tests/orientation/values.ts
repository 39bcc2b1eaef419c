import { Device, expect, type ScreenOrientation } from 'android';
import { Reader } from '../../scenarios/orientation/in-bed.ts';

/** The display's rotations as a phone is turned to 90, 180, 270 and back to 0. */
function circle(screenOrientation: ScreenOrientation, auto: boolean): string {
  const phone = new Device();
  phone.install({ activities: [{ class: Reader, screenOrientation }] });
  phone.setAutoRotate(auto);
  phone.launch(Reader);
  const rotations = ([90, 180, 270, 0] as const).map((degrees) => {
    phone.rotate(degrees);
    return phone.rotation;
  });
  return rotations.join(' ');
}

const TABLE: [ScreenOrientation, on: string, off: string][] = [
  ['unspecified', '90 90 270 0', '0 0 0 0'],
  ['user', '90 90 270 0', '0 0 0 0'],
  ['fullUser', '90 180 270 0', '0 0 0 0'],
  ['sensor', '90 90 270 0', '90 90 270 0'],
  ['fullSensor', '90 180 270 0', '90 180 270 0'],
  ['landscape', '90 90 90 90', '90 90 90 90'],
  ['userLandscape', '90 90 270 270', '90 90 90 90'],
  ['sensorLandscape', '90 90 270 270', '90 90 270 270'],
  ['sensorPortrait', '0 0 0 0', '0 0 0 0'],
  ['nosensor', '0 0 0 0', '0 0 0 0'],
  ['locked', '0 0 0 0', '0 0 0 0'],
];
for (const [value, on, off] of TABLE) {
  expect([circle(value, true), circle(value, false)], value).toEqual([on, off]);
}

// Where the user's lock at 270 leaves a plain landscape activity.
const locked = ([10, 18, 29, 34] as const).map((api) => {
  const phone = new Device({ api });
  phone.install({
    activities: [{ class: Reader, screenOrientation: 'landscape' }],
  });
  phone.setUserRotation(270);
  phone.setAutoRotate(false);
  phone.launch(Reader);
  return phone.rotation;
});
expect(locked).toEqual([90, 270, 270, 90]);

// Only Android 2.3 lets sensorPortrait turn a phone upside down.
const upsideDown = ([10, 18, 34] as const).map((api) => {
  const phone = new Device({ api });
  phone.install({
    activities: [{ class: Reader, screenOrientation: 'sensorPortrait' }],
  });
  phone.launch(Reader);
  phone.rotate(180);
  return phone.rotation;
});
expect(upsideDown).toEqual([180, 0, 0]);

// Auto-rotate off means the user rotation: 0 until it is set, and always on Android 2.3.
const switchedOff = ([10, 18, 37] as const).map((api) => {
  const phone = new Device({ api });
  phone.install({ activities: [Reader] });
  phone.launch(Reader);
  phone.rotate(90);
  phone.setAutoRotate(false);
  expect(phone.rotation).toBe(0);
  phone.setUserRotation(90);
  return phone.rotation;
});
expect(switchedOff).toEqual([0, 90, 90]);

// `locked` keeps a sideways display sideways, and `nosensor` does not.
const held = (['locked', 'nosensor'] as const).map((value) => {
  const phone = new Device();
  phone.install({ activities: [Reader] });
  phone.launch(Reader);
  phone.rotate(90);
  phone.onActivity(Reader, (it) => it.setRequestedOrientation(value));
  phone.rotate(270);
  return phone.rotation;
});
expect(held).toEqual([90, 0]);
