import { lifecycleScopeOf } from '../coroutines/lifecycle-scope.ts';
import type { CoroutineScope } from '../coroutines/scope.ts';
import type { Lifecycle } from '../lifecycle/lifecycle.ts';
import { LifecycleRegistry } from '../lifecycle/lifecycle-registry.ts';
import { javaClass } from '../platform.ts';
import { type SavedStateRegistry, SavedStateRegistryController } from '../savedstate/saved-state-registry.ts';
import type { CreationExtras } from '../viewmodel/creation-extras.ts';
import type { ViewModelFactory } from '../viewmodel/view-model-provider.ts';
import type { ViewModelStore } from '../viewmodel/view-model-store.ts';
import type { Fragment } from './fragment.ts';
import type { FragmentRecord } from './fragment-record.ts';

/** The lifecycle of one view of a fragment. Each `onCreateView` has a new one; the ViewModels are the fragment's. */
export class FragmentViewLifecycleOwner<F = Fragment> {
  /** @internal */
  readonly lifecycle: LifecycleRegistry = new LifecycleRegistry(this);
  /** @internal */
  readonly registry: SavedStateRegistryController = SavedStateRegistryController.create(this);
  /** @internal Whether the app has asked for its lifecycle, which it must not do if there is to be no view. */
  used = false;
  /** @internal */
  readonly fragment: Fragment;
  readonly #store: ViewModelStore;

  /** @internal */
  constructor(f: FragmentRecord) {
    this.fragment = f.fragment;
    this.#store = f.fragment.getViewModelStore();
    this.registry.performRestore(f.savedViewRegistryState);
    this.used = false;
    f.savedViewRegistryState = null;
  }

  /** @internal */
  get traceLabel(): string {
    return `${this.fragment}.view`;
  }

  getLifecycle(): Lifecycle {
    this.used = true;
    return this.lifecycle;
  }

  /** Cancelled just before `onDestroyView`. In its blocks, `this` is the fragment. */
  get lifecycleScope(): CoroutineScope<F> {
    return lifecycleScopeOf(this.getLifecycle(), this.fragment as F);
  }

  getSavedStateRegistry(): SavedStateRegistry {
    return this.registry.getSavedStateRegistry();
  }

  getViewModelStore(): ViewModelStore {
    return this.#store;
  }

  getDefaultViewModelProviderFactory(): ViewModelFactory {
    return this.fragment.getDefaultViewModelProviderFactory();
  }

  getDefaultViewModelCreationExtras(): CreationExtras {
    return this.fragment.getDefaultViewModelCreationExtras();
  }
}

javaClass(FragmentViewLifecycleOwner, 'androidx.fragment.app.FragmentViewLifecycleOwner');
