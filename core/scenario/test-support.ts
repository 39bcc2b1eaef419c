import { Activity } from '../android/app/activity.ts';
import { Intent } from '../android/ipc/intent.ts';
import type { ComponentClass } from '../android/ipc/package.ts';
import type { Level } from '../android/platform/levels.ts';
import type { ModelName } from '../android/platform/models.ts';
import type { Details, TraceEvent } from '../trace/events.ts';
import type { AppSpec } from './device/app-spec.ts';
import { Device } from './device/device.ts';
import { actionsOf } from './device/device-controls.ts';
import { reportOf } from './device/remote.ts';

/** Activities with nothing of their own, for tests. */
export class A extends Activity {}
export class B extends Activity {}
export class T extends Activity {}

export const HANDLES_TURNS = 'orientation|screenSize|screenLayout|smallestScreenSize';

/** A device with the app installed and its first activity in front. */
export function running(api: Level, app: AppSpec, model: ModelName = 'phone'): Device {
  const device = new Device({ api, model });
  const [first] = app.activities;
  device.install(app);
  device.launch(typeof first === 'function' ? first : first.class);
  return device;
}

export function start(
  device: Device,
  from: ComponentClass<Activity>,
  to: ComponentClass<Activity>,
  settle = true,
): void {
  device.onActivity(from, (activity) => activity.startActivity(new Intent(activity, to)), { settle });
}

/** The events since the latest action began. */
export function lastEvents(device: Device): readonly TraceEvent[] {
  return reportOf(device, actionsOf(device).since).events;
}

/** The operands and outcome of each decision on this topic since the latest action began. */
export function decisions(device: Device, topic: string): Details[] {
  return lastEvents(device).flatMap((event) => (event.topic === topic ? [event.details] : []));
}
