import { type Activity, type AppSpec, Device, type DeviceOptions, Intent } from 'android';

type ActivityClass = new () => Activity;

export const FOCUS = 'onWindowFocusChanged';

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** A phone with one app, and the steps that the cases take on it. */
export class TestPhone extends Device {
  constructor(api: DeviceOptions['api'], activities: AppSpec['activities'], targetSdk?: number) {
    super({ api });
    this.install({ activities, targetSdk });
  }

  start(from: ActivityClass, to: ActivityClass, flags = 0): void {
    this.onActivity(from, (it) => it.startActivity(new Intent(it, to).addFlags(flags)));
  }

  /** Starts it for a result. */
  ask(from: ActivityClass, to: ActivityClass, flags = 0): void {
    this.onActivity(from, (it) => it.startActivityForResult(new Intent(it, to).addFlags(flags), 1));
  }

  /** As `adb shell am start` does, or a test's instrumentation. */
  amStart(target: ActivityClass, flags = 0): void {
    this.startActivity(new Intent(null, target).addFlags(flags));
  }

  taskOf(type: ActivityClass): number {
    return this.onActivity(type, (it) => it.getTaskId());
  }
}
