// An activity around some content, with the steps that Compose's test rules offer.

import { type Bundle, Device } from 'android';
import { ComponentActivity, type Lifecycle, type LifecycleOwner, LifecycleRegistry } from 'androidx';

export interface Host {
  readonly phone: Device;
  /** Runs on the main thread, and then waits for idle. */
  onUi<T>(action: (activity: ComponentActivity) => T): T;
  recreate(): void;
  /** Kills the process in the background, and comes back. */
  restoreFromSavedState(): void;
}

export function launch(
  onCreate: (activity: ComponentActivity, saved: Bundle | null) => void = () => {},
): Host {
  class Main extends ComponentActivity {
    override onCreate(saved: Bundle | null): void {
      super.onCreate(saved);
      onCreate(this, saved);
    }
  }
  const phone = new Device();
  phone.install({ activities: [Main] });
  phone.launch(Main);
  return {
    phone,
    onUi: (action) => phone.onActivity(Main, action),
    recreate: () => phone.onActivity(Main, (activity) => activity.recreate()),
    restoreFromSavedState(): void {
      phone.home();
      phone.killProcess();
      phone.launch(Main);
    },
  };
}

export function setContent(content: () => void): Host {
  return launch((activity) => activity.setContent(content));
}

export class TestLifecycleOwner implements LifecycleOwner {
  readonly #lifecycle: LifecycleRegistry = new LifecycleRegistry(this);

  getLifecycle(): Lifecycle {
    return this.#lifecycle;
  }

  moveTo(state: Lifecycle.State): void {
    this.#lifecycle.setCurrentState(state);
  }
}
