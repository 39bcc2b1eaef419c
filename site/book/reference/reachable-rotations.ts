import type { Level } from '../../../core/android/platform/levels.ts';
import type { ScreenOrientation } from '../../../core/android/res/screen-orientation.ts';
import { Activity, Device } from '../../../core/index.ts';

export const HOLDS = [0, 90, 180, 270] as const;

export interface Setting {
  readonly api: Level;
  readonly model: 'phone' | 'tablet';
  readonly autoRotate: boolean;
}

class Main extends Activity {}

/** Launches an activity upright, holds the device each way in turn, and lists the rotations that the display took. */
export function reachableRotations(screenOrientation: ScreenOrientation, setting: Setting): number[] {
  const device = new Device({ api: setting.api, model: setting.model });
  device.setAutoRotate(setting.autoRotate);
  device.install({ activities: [{ class: Main, screenOrientation }] });
  device.launch(Main);
  const taken = HOLDS.map((degrees) => {
    device.rotate(degrees);
    return device.rotation;
  });
  return HOLDS.filter((degrees) => taken.includes(degrees));
}
