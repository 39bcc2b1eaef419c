// The module 'androidx'.

import '../../androidx/coroutines/extensions.ts';
import '../../androidx/lazy-view-models.ts';

export {
  OnBackPressedCallback,
  OnBackPressedDispatcher,
  type OnBackPressedDispatcherOwner,
} from '../../androidx/activity/back-dispatcher.ts';
export { ComponentActivity } from '../../androidx/activity/component-activity.ts';
export {
  ActivityResult,
  ActivityResultContract,
} from '../../androidx/activity/result-contracts.ts';
export {
  type ActivityResultCallback,
  type ActivityResultLauncher,
  ActivityResultRegistry,
} from '../../androidx/activity/result-registry.ts';
export { ActivityResultContracts, PickVisualMediaRequest } from '../../androidx/activity/stock-contracts.ts';
export { AppCompatActivity } from '../../androidx/appcompat/app-compat-activity.ts';
export { AppCompatDelegate } from '../../androidx/appcompat/app-compat-delegate.ts';
export { AppCompatDialogFragment } from '../../androidx/appcompat/app-compat-dialog-fragment.ts';
export { LocaleListCompat } from '../../androidx/appcompat/locale-list-compat.ts';
export { bundleOf } from '../../androidx/bundle-of.ts';
export { awaitCancellation, coroutineScope, delay, withContext } from '../../androidx/coroutines/builders.ts';
export { Channel } from '../../androidx/coroutines/channel.ts';
export { Dispatchers } from '../../androidx/coroutines/dispatchers.ts';
export { type Flow, flow } from '../../androidx/coroutines/flow.ts';
export { CancellationException, Job, NonCancellable, SupervisorJob } from '../../androidx/coroutines/job.ts';
export { flowWithLifecycle, repeatOnLifecycle } from '../../androidx/coroutines/lifecycle-scope.ts';
export { CoroutineScope, type Deferred, GlobalScope, MainScope } from '../../androidx/coroutines/scope.ts';
export { MutableSharedFlow } from '../../androidx/coroutines/shared-flow.ts';
export {
  MutableStateFlow,
  SharingStarted,
  type StateFlow,
  stateIn,
} from '../../androidx/coroutines/state-flow.ts';
export type { Suspend } from '../../androidx/coroutines/suspension.ts';
export { DialogFragment } from '../../androidx/fragment/dialog-fragment.ts';
export { Fragment } from '../../androidx/fragment/fragment.ts';
export { FragmentActivity } from '../../androidx/fragment/fragment-activity.ts';
export { FragmentContainerView } from '../../androidx/fragment/fragment-container-view.ts';
export { FragmentFactory } from '../../androidx/fragment/fragment-factory.ts';
export { FragmentManager } from '../../androidx/fragment/fragment-manager.ts';
export type { FragmentTransaction } from '../../androidx/fragment/fragment-transaction.ts';
export type { ViewModelLazy } from '../../androidx/lazy-view-models.ts';
export {
  type DefaultLifecycleObserver,
  Lifecycle,
  type LifecycleEventObserver,
  type LifecycleObserver,
  type LifecycleOwner,
} from '../../androidx/lifecycle/lifecycle.ts';
export { LifecycleRegistry } from '../../androidx/lifecycle/lifecycle-registry.ts';
export { LiveData, MutableLiveData, type Observer } from '../../androidx/lifecycle/live-data.ts';
export { MediatorLiveData, Transformations } from '../../androidx/lifecycle/mediator-live-data.ts';
export { GridLayoutManager } from '../../androidx/recyclerview/grid-layout-manager.ts';
export { LinearLayoutManager } from '../../androidx/recyclerview/linear-layout-manager.ts';
export { DiffUtil, ListAdapter } from '../../androidx/recyclerview/list-adapter.ts';
export { RecyclerView } from '../../androidx/recyclerview/recycler-view.ts';
export { SavedStateHandle } from '../../androidx/savedstate/saved-state-handle.ts';
export {
  APPLICATION_KEY,
  createSavedStateHandle,
  DEFAULT_ARGS_KEY,
  enableSavedStateHandles,
  SavedStateViewModelFactory,
} from '../../androidx/savedstate/saved-state-handle-support.ts';
export {
  type SavedStateProvider,
  SavedStateRegistry,
  SavedStateRegistryController,
  type SavedStateRegistryOwner,
} from '../../androidx/savedstate/saved-state-registry.ts';
export {
  ViewTreeLifecycleOwner,
  ViewTreeOnBackPressedDispatcherOwner,
  ViewTreeSavedStateRegistryOwner,
  ViewTreeViewModelStoreOwner,
} from '../../androidx/view-tree-owners.ts';
export { CreationExtras, MutableCreationExtras } from '../../androidx/viewmodel/creation-extras.ts';
export { AndroidViewModel, ViewModel } from '../../androidx/viewmodel/view-model.ts';
export { ViewModelProvider } from '../../androidx/viewmodel/view-model-provider.ts';
export { ViewModelStore, type ViewModelStoreOwner } from '../../androidx/viewmodel/view-model-store.ts';
