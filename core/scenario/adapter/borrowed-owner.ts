import type { Bundle } from '../../android/os/bundle.ts';
import {
  type DefaultLifecycleObserver,
  type Lifecycle as LibraryLifecycle,
  State,
  type StateName,
} from '../../androidx/lifecycle/lifecycle.ts';
import { LifecycleRegistry } from '../../androidx/lifecycle/lifecycle-registry.ts';
import {
  creationExtrasOf,
  enableSavedStateHandles,
  SavedStateViewModelFactory,
} from '../../androidx/savedstate/saved-state-handle-support.ts';
import { SavedStateRegistry } from '../../androidx/savedstate/saved-state-registry.ts';
import type { CreationExtras } from '../../androidx/viewmodel/creation-extras.ts';
import { lentDefaults, type ViewModelFactory } from '../../androidx/viewmodel/view-model-provider.ts';
import type { ViewModelStore } from '../../androidx/viewmodel/view-model-store.ts';

/** AndroidX's Lifecycle. On a plain Activity or Fragment, `getCurrentState()` gives a name, such as `'STARTED'`. */
// biome-ignore lint/suspicious/noExplicitAny: ComponentActivity overrides getLifecycle, and gives a constant
export type Lifecycle = LibraryLifecycle<any>;

/** An Activity or a Fragment. */
export interface LifecycleOwner {
  getLifecycle(): Lifecycle;
}

/** AndroidX's `DefaultLifecycleObserver`. */
export type LifecycleObserver = DefaultLifecycleObserver;

/** Its owner moves it without a trace, since on Android nothing of the kind happens in a plain activity. */
export class BorrowedLifecycle extends LifecycleRegistry<StateName> {
  override getCurrentState(): StateName {
    return this.currentState.name();
  }

  lowerTo(state: State): void {
    if (this.isAtLeast(state)) this.setCurrentState(state);
  }

  destroy(): void {
    if (this.isAtLeast(State.CREATED)) this.setCurrentState(State.DESTROYED);
  }
}

const owners = new WeakMap<object, BorrowedOwner>();

/** What AndroidX would keep in a ComponentActivity or in its Fragment, kept beside one of the platform's. */
export class BorrowedOwner {
  readonly #lifecycle: BorrowedLifecycle;
  readonly #registry = new SavedStateRegistry();
  readonly #findStore: () => ViewModelStore;

  /** It replaces any earlier owner of the component. */
  constructor(component: LifecycleOwner, findStore: () => ViewModelStore) {
    this.#lifecycle = new BorrowedLifecycle(component);
    this.#findStore = findStore;
    owners.set(component, this);
    lentDefaults.set(component, this);
    enableSavedStateHandles(this);
  }

  static of(component: object): BorrowedOwner | undefined {
    return owners.get(component);
  }

  getLifecycle(): Lifecycle & Omit<BorrowedLifecycle, 'getCurrentState'> {
    return this.#lifecycle;
  }

  getViewModelStore(): ViewModelStore {
    return this.#findStore();
  }

  getSavedStateRegistry(): SavedStateRegistry {
    return this.#registry;
  }

  getDefaultViewModelProviderFactory(): ViewModelFactory {
    return new SavedStateViewModelFactory();
  }

  getDefaultViewModelCreationExtras(): CreationExtras {
    return creationExtrasOf(this, null, null);
  }

  restore(savedState: Bundle | null): void {
    this.#registry.performRestore(savedState);
  }

  save(outState: Bundle): void {
    this.#registry.performSave(outState);
  }
}
