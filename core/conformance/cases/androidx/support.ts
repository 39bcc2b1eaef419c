import { type ActivitySpec, type AppSpec, Device, type DeviceOptions } from 'android';
import { Lifecycle, type LifecycleOwner, LifecycleRegistry } from 'androidx';

type ActivityClass = ActivitySpec['class'];

/** A device with these activities installed and the first in front. */
export function launched(
  activities: readonly (ActivityClass | ActivitySpec)[],
  options: DeviceOptions = {},
  app: Omit<AppSpec, 'activities'> = {},
): Device {
  const [first] = activities;
  const phone = new Device(options);
  phone.install({ ...app, activities: [...activities] });
  phone.launch(typeof first === 'function' ? first : first.class);
  return phone;
}

/** What `action` throws, as `Name: message`, or `nothing`. */
export function thrownBy(action: () => unknown): string {
  try {
    action();
    return 'nothing';
  } catch (error) {
    return `${(error as Error).name}: ${(error as Error).message}`;
  }
}

/** An owner that a case moves by hand. */
export class TestOwner implements LifecycleOwner {
  readonly #lifecycle: LifecycleRegistry = new LifecycleRegistry(this);

  getLifecycle(): LifecycleRegistry {
    return this.#lifecycle;
  }

  moveTo(state: Lifecycle.State = Lifecycle.State.STARTED): this {
    this.#lifecycle.setCurrentState(state);
    return this;
  }
}
