import { javaClass } from '../../android/os/java-class.ts';
import { IllegalStateException } from '../../android/os/throwable.ts';
import { SavedStateHandle } from '../../androidx/savedstate/saved-state-handle.ts';
import {
  createSavedStateHandle,
  SAVED_STATE_REGISTRY_OWNER_KEY,
} from '../../androidx/savedstate/saved-state-handle-support.ts';
import type { ViewModel } from '../../androidx/viewmodel/view-model.ts';
import {
  ViewModelProvider as LibraryProvider,
  type ViewModelClass,
} from '../../androidx/viewmodel/view-model-provider.ts';
import type { ViewModelStoreOwner } from '../../androidx/viewmodel/view-model-store.ts';

/** Makes a ViewModel whose constructor needs more than a `SavedStateHandle`. */
export interface ViewModelFactory {
  create(modelClass: ViewModelClass<ViewModel>, handle: SavedStateHandle): ViewModel;
}

/** AndroidX's provider, except that a factory receives the `SavedStateHandle` itself. */
export class ViewModelProvider extends LibraryProvider {
  constructor(owner: ViewModelStoreOwner, factory: ViewModelFactory | null = null) {
    super(owner, (modelClass, extras) => {
      const registry = extras.get(SAVED_STATE_REGISTRY_OWNER_KEY)?.getSavedStateRegistry();
      if (registry?.isRestored() === false && modelClass.length > 0) {
        throw new IllegalStateException(
          'You can consumeRestoredStateForKey only after super.onCreate of corresponding component',
        );
      }
      const handle = registry?.isRestored() ? createSavedStateHandle(extras) : new SavedStateHandle();
      return factory?.create(modelClass, handle) ?? Reflect.construct(modelClass, [handle]);
    });
  }
}

javaClass(ViewModelProvider, 'androidx.lifecycle.ViewModelProvider');
