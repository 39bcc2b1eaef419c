import { ScenarioError } from '../../common/errors.ts';
import type { Listener } from '../arguments.ts';
import { Event, type Lifecycle, State } from '../lifecycle/lifecycle.ts';
import { LifecycleRegistry } from '../lifecycle/lifecycle-registry.ts';
import { ReportFragment } from '../lifecycle/report-fragment.ts';
import { messages } from '../messages.ts';
import {
  Build,
  Bundle,
  type Context,
  decide,
  type Intent,
  isAttached,
  javaClass,
  showRetained,
  traceCall,
  traceCalls,
  type View,
} from '../platform.ts';
import {
  creationExtrasOf,
  enableSavedStateHandles,
  SavedStateViewModelFactory,
} from '../savedstate/saved-state-handle-support.ts';
import { type SavedStateRegistry, SavedStateRegistryController } from '../savedstate/saved-state-registry.ts';
import {
  ViewTreeLifecycleOwner,
  ViewTreeOnBackPressedDispatcherOwner,
  ViewTreeSavedStateRegistryOwner,
  ViewTreeViewModelStoreOwner,
} from '../view-tree-owners.ts';
import type { CreationExtras } from '../viewmodel/creation-extras.ts';
import type { ViewModelFactory } from '../viewmodel/view-model-provider.ts';
import { activityNotAttached, ViewModelStore } from '../viewmodel/view-model-store.ts';
import { ActivityLaunches } from './activity-launches.ts';
import { ActivityWithListeners } from './activity-with-listeners.ts';
import { OnBackPressedDispatcher } from './back-dispatcher.ts';
import { Listeners } from './listeners.ts';
import type { ActivityResultContract } from './result-contracts.ts';
import type {
  ActivityResultCallback,
  ActivityResultLauncher,
  ActivityResultRegistry,
} from './result-registry.ts';

const ACTIVITY_RESULT_TAG = 'android:support:activity-result';

export type OnContextAvailableListener = Listener<'onContextAvailable', (context: Context) => void>;

/** What crosses a relaunch. To the framework it is just an object. */
class NonConfigurationInstances {
  readonly viewModelStore: ViewModelStore;
  readonly custom: unknown;

  constructor(viewModelStore: ViewModelStore, custom: unknown) {
    this.viewModelStore = viewModelStore;
    this.custom = custom ?? null;
    showRetained(this, () => (this.custom === null ? [viewModelStore] : [viewModelStore, Object(custom)]));
  }
}

/** The base of every AndroidX activity. It adds a Lifecycle, ViewModels, results and Back to the platform's. */
export class ComponentActivity extends ActivityWithListeners {
  readonly #lifecycle = new LifecycleRegistry(this);
  readonly #savedState = SavedStateRegistryController.create(this);
  readonly #results = new ActivityLaunches(this);
  readonly #back = new OnBackPressedDispatcher(() => super.onBackPressed());
  readonly #contextListeners = new Listeners<'onContextAvailable', Context>('onContextAvailable');
  readonly #contentLayout: string | null;
  #viewModelStore: ViewModelStore | null = null;
  #contextAvailable = false;
  #launchers = 0;

  /** With the name of a layout resource, `super.onCreate` shows that layout. */
  constructor(contentLayoutId: string | null = null) {
    super();
    refuseWhatWouldNotBuild(this);
    this.#contentLayout = contentLayoutId;
    this.#lifecycle.addObserver((_, event) => {
      if (event === Event.ON_CREATE) this.#onCreated();
      else if (event === Event.ON_DESTROY) this.#clearViewModelsUnlessRelaunching();
    });
    enableSavedStateHandles(this);
    this.#saveResultsWithState();
    showRetained(this, () => (this.#viewModelStore ? [this.#viewModelStore] : []));
  }

  override onCreate(savedInstanceState: Bundle | null): void {
    this.#savedState.performRestore(savedInstanceState ?? null);
    this.#contextAvailable = true;
    this.#contextListeners.tell(this);
    super.onCreate(savedInstanceState);
    ReportFragment.injectIfNeededIn(this);
    if (this.#contentLayout) this.setContentView(this.#contentLayout);
  }

  /** Observers stop here at the latest, so that none changes what has been saved. */
  override onSaveInstanceState(outState: Bundle): void {
    this.#lifecycle.setCurrentState(State.CREATED);
    super.onSaveInstanceState(outState);
    this.#savedState.performSave(outState);
  }

  /** Hands the ViewModelStore to the next instance. It is final: do not override it. */
  override onRetainNonConfigurationInstance(): unknown {
    const custom = this.onRetainCustomNonConfigurationInstance();
    return new NonConfigurationInstances(this.getViewModelStore(), custom);
  }

  /** Returns an object of your own to hand on beside the ViewModels. */
  onRetainCustomNonConfigurationInstance(): unknown {
    return null;
  }

  getLastCustomNonConfigurationInstance<T = unknown>(): T | null {
    return (this.getLastNonConfigurationInstance<NonConfigurationInstances>()?.custom ?? null) as T | null;
  }

  getLifecycle(): Lifecycle {
    return this.#lifecycle;
  }

  /** The previous instance's store after a relaunch, and otherwise a new one. */
  getViewModelStore(): ViewModelStore {
    if (!isAttached(this)) throw activityNotAttached();
    this.#viewModelStore ??= traceCall('ComponentActivity.ensureViewModelStore', this, () =>
      this.#ensureViewModelStore(),
    );
    return this.#viewModelStore;
  }

  /** Runs once in each instance, the first time that the store is needed. */
  #ensureViewModelStore(): ViewModelStore {
    const last = this.getLastNonConfigurationInstance<NonConfigurationInstances>();
    decide('ComponentActivity.findsStore', this, { outcome: last ? 'handed over' : 'new' });
    return last ? last.viewModelStore : new ViewModelStore();
  }

  getDefaultViewModelProviderFactory(): ViewModelFactory {
    return new SavedStateViewModelFactory();
  }

  /** The intent's extras are the first contents of each `SavedStateHandle`. */
  getDefaultViewModelCreationExtras(): CreationExtras {
    return creationExtrasOf(this, this.getApplication(), this.getIntent()?.getExtras() ?? null);
  }

  getSavedStateRegistry(): SavedStateRegistry {
    return this.#savedState.getSavedStateRegistry();
  }

  getActivityResultRegistry(): ActivityResultRegistry {
    return this.#results;
  }

  /** Call it in every instance, in the same order, before `onStart` ends: the order is how a result finds its callback. */
  registerForActivityResult<I, O>(
    contract: ActivityResultContract<I, O>,
    callback: ActivityResultCallback<O>,
  ): ActivityResultLauncher<I>;
  registerForActivityResult<I, O>(
    contract: ActivityResultContract<I, O>,
    registry: ActivityResultRegistry,
    callback: ActivityResultCallback<O>,
  ): ActivityResultLauncher<I>;
  registerForActivityResult<I, O>(
    contract: ActivityResultContract<I, O>,
    ...args: unknown[]
  ): ActivityResultLauncher<I> {
    const registry = args.length > 1 ? (args[0] as ActivityResultRegistry) : this.#results;
    const callback = args.at(-1) as ActivityResultCallback<O>;
    return registry.register(`activity_rq#${this.#launchers++}`, this, contract, callback);
  }

  /** An override must call `super`, or launchers get no results. */
  override onActivityResult(requestCode: number, resultCode: number, data: Intent | null): void {
    if (!this.#results.dispatchResult(requestCode, resultCode, data))
      super.onActivityResult(requestCode, resultCode, data);
  }

  getOnBackPressedDispatcher(): OnBackPressedDispatcher {
    return this.#back;
  }

  /** Passes Back to the dispatcher. Predictive back goes to the dispatcher without calling this. */
  override onBackPressed(): void {
    this.#back.onBackPressed();
  }

  override setContentView(view: View | string): void {
    this.initializeViewTreeOwners();
    super.setContentView(view);
  }

  override addContentView(view: View): void {
    this.initializeViewTreeOwners();
    super.addContentView(view);
  }

  initializeViewTreeOwners(): void {
    const decor = this.getWindow().getDecorView();
    ViewTreeLifecycleOwner.set(decor, this);
    ViewTreeViewModelStoreOwner.set(decor, this);
    ViewTreeSavedStateRegistryOwner.set(decor, this);
    ViewTreeOnBackPressedDispatcherOwner.set(decor, this);
  }

  /** The listener runs at the start of `super.onCreate`, once saved state can be read, or at once if that is past. */
  addOnContextAvailableListener(listener: OnContextAvailableListener): void {
    const tell = this.#contextListeners.add('addOnContextAvailableListener', listener);
    if (this.#contextAvailable) tell(this);
  }

  removeOnContextAvailableListener(listener: OnContextAvailableListener): void {
    this.#contextListeners.remove(listener);
  }

  /** The framework drops what was handed over on resume, so the store is taken now even if nobody has asked. */
  #onCreated(): void {
    this.getViewModelStore();
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU) {
      this.#back.setOnBackInvokedDispatcher(this.getOnBackInvokedDispatcher());
    }
  }

  #clearViewModelsUnlessRelaunching(): void {
    const isChangingConfigurations = this.isChangingConfigurations();
    const outcome = isChangingConfigurations ? 'keep' : 'clear';
    this.#contextAvailable = false;
    decide('ComponentActivity.clearsStore', this, { outcome, isChangingConfigurations });
    if (!isChangingConfigurations)
      traceCall('ViewModelStore.clear', this, () => this.getViewModelStore().clear());
  }

  #saveResultsWithState(): void {
    const registry = this.getSavedStateRegistry();
    registry.registerSavedStateProvider(ACTIVITY_RESULT_TAG, () => {
      const state = new Bundle();
      this.#results.onSaveInstanceState(state);
      return state.isEmpty() ? null : state;
    });
    this.addOnContextAvailableListener(() =>
      this.#results.onRestoreInstanceState(registry.consumeRestoredStateForKey(ACTIVITY_RESULT_TAG)),
    );
  }
}

function refuseWhatWouldNotBuild(activity: ComponentActivity): void {
  const { name } = activity.constructor;
  const { SDK_INT } = Build.VERSION;
  if (SDK_INT < Build.VERSION_CODES.ICE_CREAM_SANDWICH)
    throw new ScenarioError(messages.levelTooOld(name, SDK_INT));
  const method = 'onRetainNonConfigurationInstance';
  if (activity[method] !== ComponentActivity.prototype[method]) {
    throw new ScenarioError(messages.finalMethod(name, method, 'onRetainCustomNonConfigurationInstance'));
  }
}

javaClass(ComponentActivity, 'androidx.activity.ComponentActivity');
traceCalls(ComponentActivity, 'ComponentActivity', [
  'onCreate',
  'onSaveInstanceState',
  'onRetainNonConfigurationInstance',
]);
