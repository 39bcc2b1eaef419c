import { functionOf, type Listener } from '../arguments.ts';
import { type LifecycleOwner, State } from '../lifecycle/lifecycle.ts';
import {
  Bundle,
  IllegalArgumentException,
  IllegalStateException,
  javaClass,
  traceCalls,
} from '../platform.ts';

export const SAVED_COMPONENTS_KEY = 'androidx.lifecycle.BundlableSavedStateRegistry.key';

type SaveState = () => Bundle | null;

/** Asked for its state whenever its owner saves. */
export type SavedStateProvider = Listener<'saveState', SaveState>;

export interface SavedStateRegistryOwner extends LifecycleOwner {
  getSavedStateRegistry(): SavedStateRegistry;
}

/** Lets code outside an activity or a fragment have a part of its saved state. */
export class SavedStateRegistry {
  readonly #providers = new Map<string, { provider: SavedStateProvider; save: SaveState }>();
  #unconsumed: Bundle | null = null;

  /** Whether the owner's `super.onCreate` has run. */
  isRestored(): boolean {
    return this.#unconsumed !== null;
  }

  /** What was saved under the key, the first time that it is asked for, and `null` after that. */
  consumeRestoredStateForKey(key: string): Bundle | null {
    if (!this.#unconsumed) {
      throw new IllegalStateException(
        "You can 'consumeRestoredStateForKey' only after the corresponding component has moved to the 'CREATED' state",
      );
    }
    const state = this.#unconsumed.getBundle(key);
    this.#unconsumed.remove(key);
    return state;
  }

  registerSavedStateProvider(key: string, provider: SavedStateProvider): void {
    const save = functionOf('registerSavedStateProvider', 'saveState', provider);
    if (this.#providers.has(key)) {
      throw new IllegalArgumentException('SavedStateProvider with the given key is already registered');
    }
    this.#providers.set(key, { provider, save });
  }

  getSavedStateProvider(key: string): SavedStateProvider | null {
    return this.#providers.get(key)?.provider ?? null;
  }

  unregisterSavedStateProvider(key: string): void {
    this.#providers.delete(key);
  }

  /** @internal */
  performRestore(savedState: Bundle | null): void {
    this.#unconsumed = new Bundle(savedState?.getBundle(SAVED_COMPONENTS_KEY));
  }

  /** @internal What was restored and never asked for is saved again. */
  performSave(outState: Bundle): void {
    const components = new Bundle(this.#unconsumed);
    for (const [key, { save }] of this.#providers) {
      const state = save();
      if (state) components.putBundle(key, state);
    }
    if (!components.isEmpty()) outState.putBundle(SAVED_COMPONENTS_KEY, components);
  }
}

/** The owner's handle on its registry. */
export class SavedStateRegistryController {
  readonly #owner: LifecycleOwner;
  readonly #registry = new SavedStateRegistry();

  private constructor(owner: LifecycleOwner) {
    this.#owner = owner;
  }

  static create(owner: LifecycleOwner): SavedStateRegistryController {
    return new SavedStateRegistryController(owner);
  }

  getSavedStateRegistry(): SavedStateRegistry {
    return this.#registry;
  }

  performAttach(): void {
    if (this.#owner.getLifecycle().currentState === State.INITIALIZED) return;
    throw new IllegalStateException("Restarter must be created only during owner's initialization stage");
  }

  performRestore(savedState: Bundle | null): void {
    const state = this.#owner.getLifecycle().currentState;
    if (state.isAtLeast(State.STARTED)) {
      throw new IllegalStateException(`performRestore cannot be called when owner is ${state}`);
    }
    if (this.#registry.isRestored())
      throw new IllegalStateException('SavedStateRegistry was already restored.');
    this.#registry.performRestore(savedState);
  }

  performSave(outState: Bundle): void {
    this.#registry.performSave(outState);
  }
}

javaClass(SavedStateRegistry, 'androidx.savedstate.SavedStateRegistry');
javaClass(SavedStateRegistryController, 'androidx.savedstate.SavedStateRegistryController');
traceCalls(SavedStateRegistryController, 'SavedStateRegistryController', ['performRestore', 'performSave']);
