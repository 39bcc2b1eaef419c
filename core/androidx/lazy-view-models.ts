// Kotlin's `by viewModels()`. It is added from here so that 'android', which borrows ViewModels, stays small.

import { DELEGATE } from '../common/delegate.ts';
import { ComponentActivity } from './activity/component-activity.ts';
import { Fragment } from './fragment/fragment.ts';
import type { ViewModel } from './viewmodel/view-model.ts';
import {
  type ViewModelClass,
  type ViewModelFactory,
  ViewModelProvider,
} from './viewmodel/view-model-provider.ts';
import type { ViewModelStoreOwner } from './viewmodel/view-model-store.ts';

/** Gets its ViewModel when `value` is first read, so a field initialiser can make it. */
export class ViewModelLazy<T extends ViewModel> {
  readonly #find: () => T;
  #found: T | null = null;

  /** @internal */
  constructor(owner: () => ViewModelStoreOwner, modelClass: ViewModelClass<T>, factory?: ViewModelFactory) {
    this.#find = (): T => new ViewModelProvider(owner(), factory).get(modelClass);
  }

  get value(): T {
    this.#found ??= this.#find();
    return this.#found;
  }

  getValue(): T {
    return this.value;
  }
}

Object.defineProperty(ViewModelLazy.prototype, DELEGATE, { value: true });

declare module './activity/component-activity.ts' {
  interface ComponentActivity {
    /** Kotlin's `by viewModels()`. Read the ViewModel from `value`. */
    viewModels<T extends ViewModel>(
      modelClass: ViewModelClass<T>,
      factory?: ViewModelFactory,
    ): ViewModelLazy<T>;
  }
}

declare module './fragment/fragment.ts' {
  interface Fragment {
    /** Kotlin's `by viewModels()`. Read the ViewModel from `value`. */
    viewModels<T extends ViewModel>(
      modelClass: ViewModelClass<T>,
      factory?: ViewModelFactory,
    ): ViewModelLazy<T>;
    /** The same for the activity's ViewModel, which its fragments share. */
    activityViewModels<T extends ViewModel>(
      modelClass: ViewModelClass<T>,
      factory?: ViewModelFactory,
    ): ViewModelLazy<T>;
  }
}

function lazyIn<Self>(ownerOf: (self: Self) => ViewModelStoreOwner): PropertyDescriptor {
  return {
    writable: true,
    value(
      this: Self,
      modelClass: ViewModelClass<ViewModel>,
      factory?: ViewModelFactory,
    ): ViewModelLazy<ViewModel> {
      return new ViewModelLazy(() => ownerOf(this), modelClass, factory);
    },
  };
}

const viewModels = lazyIn<ViewModelStoreOwner>((self) => self);
const activityViewModels = lazyIn<Fragment>((self) => self.requireActivity());
Object.defineProperties(ComponentActivity.prototype, { viewModels });
Object.defineProperties(Fragment.prototype, { viewModels, activityViewModels });
