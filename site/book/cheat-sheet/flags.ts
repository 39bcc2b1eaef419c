import { MODELS } from '../../../core/android/platform/models.ts';
import { flagNames, parseConfigChanges } from '../../../core/android/res/config-flags.ts';
import { Activity, Device } from '../../../core/index.ts';
import { machineOf } from '../../../core/scenario/device/device-controls.ts';

class Main extends Activity {}

export const CHANGES = {
  window: (device) => {
    device.rotate(90);
    if (device.model === 'foldable') device.unfold();
    device.splitScreen(null);
  },
  night: (device) => device.setNightMode(true),
  locale: (device) => device.setLocale('ar-EG'),
  fontScale: (device) => device.setFontScale(1.3),
  density: (device) => device.setDensity(560),
  keyboard: (device) => device.setKeyboardAttached(true),
} satisfies Record<string, (device: Device) => void>;

export type Change = keyof typeof CHANGES;
export const CHANGE_KEYS = Object.keys(CHANGES) as Change[];

/** The size filter's own input counts too: which sizes matter depends on an app's resources. */
const DECISIONS = ['size-filter', 'relaunch-or-keep'];

/** Every flag that the change sets on any model, on current Android. */
export function flagsFor(change: Change): string[] {
  const changed = MODELS.flatMap((model) => {
    const device = new Device({ model });
    device.install({ activities: [Main] });
    device.launch(Main);
    CHANGES[change](device);
    return machineOf(device)
      .kernel.trace.events()
      .filter(({ topic }) => DECISIONS.includes(topic))
      .map(({ details }) => String(details?.changed));
  });
  return flagNames(parseConfigChanges(changed.filter((flags) => flags !== 'none').join('|')));
}
