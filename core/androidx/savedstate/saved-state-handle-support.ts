import { Event } from '../lifecycle/lifecycle.ts';
import {
  type Application,
  Bundle,
  IllegalArgumentException,
  IllegalStateException,
  javaClass,
} from '../platform.ts';
import {
  type CreationExtras,
  type ExtrasKey,
  MutableCreationExtras,
  VIEW_MODEL_KEY,
} from '../viewmodel/creation-extras.ts';
import { AndroidViewModel, type ViewModel } from '../viewmodel/view-model.ts';
import { cannotCreate, type ViewModelClass } from '../viewmodel/view-model-provider.ts';
import { LibraryViewModel, type ViewModelStoreOwner } from '../viewmodel/view-model-store.ts';
import { SavedStateHandle } from './saved-state-handle.ts';
import type { SavedStateRegistryOwner } from './saved-state-registry.ts';

const VIEWMODEL_KEY = 'androidx.lifecycle.internal.SavedStateHandlesVM';
const PROVIDER_KEY = 'androidx.lifecycle.internal.SavedStateHandlesProvider';

export const APPLICATION_KEY: ExtrasKey<Application> = { name: 'APPLICATION_KEY' };
export const DEFAULT_ARGS_KEY: ExtrasKey<Bundle> = { name: 'DEFAULT_ARGS_KEY' };
export const SAVED_STATE_REGISTRY_OWNER_KEY: ExtrasKey<SavedStateRegistryOwner> = {
  name: 'SAVED_STATE_REGISTRY_OWNER_KEY',
};
export const VIEW_MODEL_STORE_OWNER_KEY: ExtrasKey<ViewModelStoreOwner> = {
  name: 'VIEW_MODEL_STORE_OWNER_KEY',
};

type Owner = SavedStateRegistryOwner & ViewModelStoreOwner;

/** The handles are themselves kept in a ViewModel, so that each new instance of the owner can save them. */
class SavedStateHandlesVM extends LibraryViewModel {
  readonly handles = new Map<string, SavedStateHandle>();
}

class SavedStateHandlesProvider {
  readonly #owner: Owner;
  #handles = new Map<string, SavedStateHandle>();
  #restored: Bundle | null = null;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  performRestore(): Bundle {
    if (!this.#restored) {
      this.#restored = new Bundle(
        this.#owner.getSavedStateRegistry().consumeRestoredStateForKey(PROVIDER_KEY),
      );
      this.#handles = this.#owner
        .getViewModelStore()
        .obtain(VIEWMODEL_KEY, () => new SavedStateHandlesVM()).handles;
    }
    return this.#restored;
  }

  /** Saved state replaces the default arguments; the two are not merged. */
  handleFor(key: string, defaultArgs: Bundle | null): SavedStateHandle {
    const restored = this.performRestore();
    const handle = this.#handles.get(key) ?? new SavedStateHandle(restored.getBundle(key) ?? defaultArgs);
    restored.remove(key);
    this.#handles.set(key, handle);
    return handle;
  }

  /** What was restored for a ViewModel that nobody has asked for yet is saved again. */
  saveState(): Bundle | null {
    const states = new Bundle(this.#restored);
    for (const [key, handle] of this.#handles) {
      const state = handle.saveState();
      if (state.isEmpty()) states.remove(key);
      else states.putBundle(key, state);
    }
    return states.isEmpty() ? null : states;
  }
}

/** Has the owner save the handles of its ViewModels. Activities and fragments call it themselves. */
export function enableSavedStateHandles(owner: Owner): void {
  const registry = owner.getSavedStateRegistry();
  if (registry.getSavedStateProvider(PROVIDER_KEY)) return;
  const provider = new SavedStateHandlesProvider(owner);
  registry.registerSavedStateProvider(PROVIDER_KEY, provider);
  const attach = (_: unknown, event: Event): void => {
    if (event !== Event.ON_CREATE) return;
    owner.getLifecycle().removeObserver(attach);
    provider.performRestore();
  };
  owner.getLifecycle().addObserver(attach);
}

/** The extras that an owner gives to factories. `defaultArgs` fill a handle that has nothing saved. */
export function creationExtrasOf(
  owner: Owner,
  application: Application | null,
  defaultArgs: Bundle | null,
): MutableCreationExtras {
  const extras = new MutableCreationExtras();
  extras.set(SAVED_STATE_REGISTRY_OWNER_KEY, owner);
  extras.set(VIEW_MODEL_STORE_OWNER_KEY, owner);
  if (application) extras.set(APPLICATION_KEY, application);
  if (defaultArgs) extras.set(DEFAULT_ARGS_KEY, defaultArgs);
  return extras;
}

function required<T>(extras: CreationExtras, key: ExtrasKey<T>): T {
  const value = extras.get(key);
  if (value === null)
    throw new IllegalArgumentException(`CreationExtras must have a value by \`${key.name}\``);
  return value;
}

/** In a factory: the handle for the ViewModel that is being made. */
export function createSavedStateHandle(extras: CreationExtras): SavedStateHandle {
  const registry = required(extras, SAVED_STATE_REGISTRY_OWNER_KEY).getSavedStateRegistry();
  const provider = registry.getSavedStateProvider(PROVIDER_KEY);
  if (!(provider instanceof SavedStateHandlesProvider)) {
    throw new IllegalStateException(
      "enableSavedStateHandles() wasn't called prior to createSavedStateHandle() call",
    );
  }
  return provider.handleFor(required(extras, VIEW_MODEL_KEY), extras.get(DEFAULT_ARGS_KEY));
}

/** The default factory. It passes a `SavedStateHandle`, and before it the Application to an `AndroidViewModel`. */
export class SavedStateViewModelFactory {
  readonly #defaultArgs: Bundle | null;

  constructor(
    _application?: Application | null,
    _owner?: SavedStateRegistryOwner,
    defaultArgs: Bundle | null = null,
  ) {
    this.#defaultArgs = defaultArgs;
  }

  create(modelClass: ViewModelClass<ViewModel>, given: CreationExtras): ViewModel {
    const extras = new MutableCreationExtras(given);
    if (this.#defaultArgs) extras.set(DEFAULT_ARGS_KEY, this.#defaultArgs);
    const args: unknown[] =
      modelClass.prototype instanceof AndroidViewModel ? [required(extras, APPLICATION_KEY)] : [];
    if (modelClass.length > args.length + 1) throw cannotCreate(modelClass);
    // A constructor that is inherited, or has a default value, takes a handle without counting it in `length`.
    const available = extras.get(SAVED_STATE_REGISTRY_OWNER_KEY)?.getSavedStateRegistry().isRestored();
    if (available || modelClass.length > args.length) args.push(createSavedStateHandle(extras));
    return Reflect.construct(modelClass, args);
  }
}

javaClass(SavedStateViewModelFactory, 'androidx.lifecycle.SavedStateViewModelFactory');
