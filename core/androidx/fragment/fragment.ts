import { BaseFragment, type SavedState } from '../../android/fragment-base/base-fragment.ts';
import { recordOfArgument, requireOf } from '../../android/fragment-base/calls.ts';
import type { ActivityResultContract } from '../activity/result-contracts.ts';
import type {
  ActivityResultCallback,
  ActivityResultLauncher,
  ActivityResultRegistry,
} from '../activity/result-registry.ts';
import { lifecycleScopeOf } from '../coroutines/lifecycle-scope.ts';
import type { CoroutineScope } from '../coroutines/scope.ts';
import type { Lifecycle } from '../lifecycle/lifecycle.ts';
import { type LiveData, MutableLiveData } from '../lifecycle/live-data.ts';
import {
  type Bundle,
  IllegalStateException,
  type Intent,
  javaClass,
  type Resources,
  type View,
  type ViewGroup,
} from '../platform.ts';
import { creationExtrasOf, SavedStateViewModelFactory } from '../savedstate/saved-state-handle-support.ts';
import type { SavedStateRegistry } from '../savedstate/saved-state-registry.ts';
import type { CreationExtras } from '../viewmodel/creation-extras.ts';
import type { ViewModelFactory } from '../viewmodel/view-model-provider.ts';
import type { ViewModelStore } from '../viewmodel/view-model-store.ts';
import type { FragmentActivity } from './fragment-activity.ts';
import { registerWhenAttached } from './fragment-launches.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { FragmentRecord } from './fragment-record.ts';
import type { FragmentResultListener } from './fragment-results.ts';
import { giveSavedState, restoreChildFragments } from './fragment-state.ts';
import type { FragmentViewLifecycleOwner } from './view-lifecycle-owner.ts';

/**
 * A part of a screen, with one lifecycle for itself and another for its view. Its manager makes it again after
 * a relaunch, so its constructor must need no arguments unless a `FragmentFactory` supplies them.
 */
export class Fragment extends BaseFragment<Fragment, FragmentManager, FragmentActivity> {
  readonly #record: FragmentRecord = BaseFragment.baseRecordOf(this) as FragmentRecord;
  readonly #contentLayout: string | null;

  /** With the name of a layout resource, the inherited `onCreateView` returns that layout. */
  constructor(contentLayoutId: string | null = null) {
    super((fragment) => new FragmentRecord(fragment as Fragment));
    this.#contentLayout = contentLayoutId;
  }

  /** Arguments are saved with the fragment, and are the first contents of its `SavedStateHandle`s. */
  setArguments(args: Bundle | null): void {
    if (this.isStateSaved())
      throw new IllegalStateException('Fragment already added and state has been saved');
    this.#record.arguments = args;
  }

  requireArguments(): Bundle {
    return requireOf(this, this.getArguments(), 'does not have any arguments.');
  }

  setInitialSavedState(saved: SavedState | null): void {
    if (this.#record.manager) throw new IllegalStateException('Fragment already added');
    giveSavedState(this.#record, saved?.state ?? null);
  }

  requireActivity<T extends FragmentActivity = FragmentActivity>(): T {
    return requireOf(this, this.getActivity<T>(), 'not attached to an activity.');
  }

  requireContext(): FragmentActivity {
    return requireOf(this, this.getContext(), 'not attached to a context.');
  }

  requireHost(): FragmentActivity {
    return requireOf(this, this.getHost(), 'not attached to a host.');
  }

  getResources(): Resources {
    return this.requireContext().getResources();
  }

  requireView(): View {
    const fault = 'did not return a View from onCreateView() or this was called before onCreateView().';
    return requireOf(this, this.getView(), fault);
  }

  requireParentFragment<T extends Fragment = Fragment>(): T {
    const { activity } = this.#record;
    const fault = activity
      ? `is not a child Fragment, it is directly attached to ${activity.traceLabel}`
      : 'is not attached to any Fragment or host';
    return requireOf(this, this.getParentFragment<T>(), fault);
  }

  /** The manager that holds this fragment. */
  getParentFragmentManager(): FragmentManager {
    return requireOf(this, this.#record.manager, 'not associated with a fragment manager.');
  }

  /** The manager of the fragments inside this one. */
  getChildFragmentManager(): FragmentManager {
    requireOf(this, this.#record.activity, 'has not been attached yet.');
    return this.#record.childManager;
  }

  /** True also if a fragment that it is in is hidden. */
  override isHidden(): boolean {
    return super.isHidden() || (this.getParentFragment()?.isHidden() ?? false);
  }

  /** The fragment's own lifecycle, which goes on while it is on the back stack. */
  getLifecycle(): Lifecycle {
    return this.#record.lifecycle;
  }

  /** Cancelled when the fragment is destroyed. Work that touches the view belongs in the view's scope. */
  get lifecycleScope(): CoroutineScope<this> {
    return lifecycleScopeOf(this.getLifecycle(), this);
  }

  /** The owner to observe with when the observer touches the view, which can end before the fragment. */
  getViewLifecycleOwner(): FragmentViewLifecycleOwner<this> {
    if (this.#record.viewOwner) return this.#record.viewOwner as FragmentViewLifecycleOwner<never>;
    throw new IllegalStateException(
      `Can't access the Fragment View's LifecycleOwner for ${this} when getView() is null i.e., before onCreateView() or after onDestroyView()`,
    );
  }

  getViewLifecycleOwnerLiveData(): LiveData<FragmentViewLifecycleOwner | null> {
    const f = this.#record;
    f.viewOwnerLiveData ??= new MutableLiveData<FragmentViewLifecycleOwner | null>(
      (f.view && f.viewOwner) ?? undefined,
    );
    return f.viewOwnerLiveData;
  }

  /** It outlives a relaunch and a stay on the back stack, and is cleared when the fragment is removed for good. */
  getViewModelStore(): ViewModelStore {
    const f = this.#record;
    if (!f.manager) throw new IllegalStateException("Can't access ViewModels from detached fragment");
    for (let held: FragmentRecord | null = f; held; held = held.parent) {
      if (held.maxState !== 'INITIALIZED') continue;
      throw new IllegalStateException(
        'Calling getViewModelStore() before a Fragment reaches onCreate() when using setMaxLifecycle(INITIALIZED) is not supported',
      );
    }
    return f.manager.nonConfig.storeOf(f);
  }

  getDefaultViewModelProviderFactory(): ViewModelFactory {
    return new SavedStateViewModelFactory();
  }

  getDefaultViewModelCreationExtras(): CreationExtras {
    return creationExtrasOf(this, this.requireContext().getApplication(), this.getArguments());
  }

  getSavedStateRegistry(): SavedStateRegistry {
    return this.#record.registry.getSavedStateRegistry();
  }

  /** Deprecated in favour of ViewModels. It keeps this very object across a relaunch. */
  setRetainInstance(retain: boolean): void {
    this.#record.retainInstance = retain;
    this.#record.manager?.setRetained(this.#record, retain);
  }

  /** Deprecated in favour of fragment results. */
  setTargetFragment(fragment: Fragment | null, requestCode: number): void {
    const target = fragment && (recordOfArgument('setTargetFragment', fragment, Fragment) as FragmentRecord);
    this.#record.checkTarget(target);
    Object.assign(this.#record, { target, targetRequestCode: requestCode });
  }

  /** Short for the same call on `getParentFragmentManager()`. */
  setFragmentResult(requestKey: string, result: Bundle): void {
    this.getParentFragmentManager().setFragmentResult(requestKey, result);
  }

  /** Listens on `getParentFragmentManager()`, with this fragment as the owner. */
  setFragmentResultListener(requestKey: string, listener: FragmentResultListener): void {
    this.getParentFragmentManager().setFragmentResultListener(requestKey, this, listener);
  }

  clearFragmentResult(requestKey: string): void {
    this.getParentFragmentManager().clearFragmentResult(requestKey);
  }

  clearFragmentResultListener(requestKey: string): void {
    this.getParentFragmentManager().clearFragmentResultListener(requestKey);
  }

  /** Call it in a field initialiser, `onAttach` or `onCreate`, in the same order in every instance. */
  registerForActivityResult<I, O>(
    contract: ActivityResultContract<I, O>,
    ...rest: [ActivityResultCallback<O>] | [ActivityResultRegistry, ActivityResultCallback<O>]
  ): ActivityResultLauncher<I> {
    const [registry, callback] = rest.length === 2 ? rest : [null, rest[0]];
    return registerWhenAttached(this.#record, contract, registry, callback);
  }

  startActivity(intent: Intent): void {
    requireOf(this, this.getActivity(), 'not attached to Activity').startActivity(intent);
  }

  /** Deprecated in favour of `registerForActivityResult`. The activity sees another request code. */
  startActivityForResult(intent: Intent, requestCode: number): void {
    requireOf(this, this.getActivity(), 'not attached to Activity');
    this.getParentFragmentManager().launches.launch(this.#record, intent, requestCode);
  }

  onActivityResult(_requestCode: number, _resultCode: number, _data: Intent | null): void {}

  onPrimaryNavigationFragmentChanged(_isPrimaryNavigationFragment: boolean): void {}

  /** The inherited method makes the saved child fragments again. */
  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    restoreChildFragments(this.#record);
  }

  override onCreateView(
    _inflater: unknown,
    _container: ViewGroup | null,
    _saved: Bundle | null,
  ): View | null {
    return this.#contentLayout ? (this.getResources().getLayout(this.#contentLayout)() as View) : null;
  }

  /** @internal Between `onCreateView` and `onViewCreated`. */
  afterCreateView(_savedInstanceState: Bundle | null): void {}
}

javaClass(Fragment, 'androidx.fragment.app.Fragment');
