import type { Bundle } from '../../os/bundle.ts';
import { javaClass } from '../../os/java-class.ts';
import { currentFacts } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import type { Configuration } from '../../res/configuration.ts';
import type { Resources } from '../../res/resources.ts';
import type { View } from '../../view/view.ts';
import type { ViewGroup } from '../../view/view-group.ts';
import type { Activity } from '../activity.ts';
import type { Lifecycle, LifecycleOwner } from '../jetpack/lifecycle.ts';
import type { ViewModelStore } from '../jetpack/view-model-store.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { FragmentRecord, Stage } from './fragment-record.ts';

/**
 * A part of an activity with a lifecycle of its own, as `android.app.Fragment`. The FragmentManager
 * saves it and makes it again after a relaunch, so its constructor must need no arguments.
 */
export class Fragment {
  readonly #record: FragmentRecord = new FragmentRecord(this);

  /** @internal */
  static recordOf(fragment: Fragment): FragmentRecord {
    return fragment.#record;
  }

  /** @internal */
  get traceLabel(): string {
    return this.#record.label.text;
  }

  getArguments(): Bundle | null {
    return this.#record.arguments;
  }

  requireArguments(): Bundle {
    return this.#require(this.getArguments(), 'does not have any arguments.');
  }

  /** Arguments are saved with the fragment and given to the one that replaces it. */
  setArguments(args: Bundle | null): void {
    const active = this.#record.index !== null;
    if (active && (this.isStateSaved() || currentFacts().fixesArgumentsOnceAdded)) {
      throw new IllegalStateException('Fragment already active');
    }
    this.#record.arguments = args;
  }

  /** The activity, or `null` before `onAttach` and after `onDetach`. */
  getActivity<T extends Activity = Activity>(): T | null {
    return this.#record.activity as T | null;
  }

  requireActivity<T extends Activity = Activity>(): T {
    return this.#require(this.getActivity<T>(), 'not attached to an activity.');
  }

  getContext(): Activity | null {
    return this.getActivity();
  }

  requireContext(): Activity {
    return this.#require(this.getContext(), 'not attached to a context.');
  }

  getResources(): Resources {
    return this.#require(this.getActivity(), 'not attached to Activity').getResources();
  }

  getString(name: string): string {
    return this.getResources().getString(name);
  }

  getFragmentManager(): FragmentManager | null {
    return this.#record.manager;
  }

  /** What `onCreateView` returned, until `onDestroyView`. */
  getView(): View | null {
    return this.#record.view;
  }

  requireView(): View {
    const fault = 'did not return a View from onCreateView() or this was called before onCreateView().';
    return this.#require(this.getView(), fault);
  }

  getTag(): string | null {
    return this.#record.tag;
  }

  /** The id of the container that it was added to. */
  getId(): string | null {
    return this.#record.containerId;
  }

  isAdded(): boolean {
    return this.#record.activity !== null && this.#record.added;
  }

  isRemoving(): boolean {
    return this.#record.removing;
  }

  isResumed(): boolean {
    return this.#record.stage === Stage.RESUMED;
  }

  isHidden(): boolean {
    return this.#record.hidden;
  }

  isVisible(): boolean {
    return this.isAdded() && !this.isHidden() && (this.getView()?.isAttachedToWindow() ?? false);
  }

  isStateSaved(): boolean {
    return this.#record.manager?.isStateSaved() ?? false;
  }

  getRetainInstance(): boolean {
    return this.#record.retainInstance;
  }

  /** Keeps this very object across a relaunch: it is detached and attached, but not destroyed and created. */
  setRetainInstance(retain: boolean): void {
    this.#record.retainInstance = retain;
  }

  getLifecycle(): Lifecycle {
    return this.#record.lifecycle;
  }

  /** The owner to observe with when the observer touches the view, which can end before the fragment. */
  getViewLifecycleOwner(): LifecycleOwner {
    if (this.#record.viewOwner) return this.#record.viewOwner;
    throw new IllegalStateException(
      "Can't access the Fragment View's LifecycleOwner when getView() is null i.e., before onCreateView() or after onDestroyView()",
    );
  }

  getViewModelStore(): ViewModelStore {
    if (this.#record.manager) return this.#record.viewModels;
    throw new IllegalStateException("Can't access ViewModels from detached fragment");
  }

  onAttach(_activity: Activity): void {
    this.#record.superCalled = true;
  }

  onCreate(_savedInstanceState: Bundle | null): void {
    this.#record.superCalled = true;
  }

  /** Returns the fragment's view, or `null` if it has none. There is no XML here, so `inflater` is `null`. */
  onCreateView(
    _inflater: unknown,
    _container: ViewGroup | null,
    _savedInstanceState: Bundle | null,
  ): View | null {
    return null;
  }

  onViewCreated(_view: View, _savedInstanceState: Bundle | null): void {}

  onActivityCreated(_savedInstanceState: Bundle | null): void {
    this.#record.superCalled = true;
  }

  /** Called once the views have their saved state back. */
  onViewStateRestored(_savedInstanceState: Bundle | null): void {
    this.#record.superCalled = true;
  }

  onStart(): void {
    this.#record.superCalled = true;
  }

  onResume(): void {
    this.#record.superCalled = true;
  }

  /** Called from the activity's `super.onSaveInstanceState`. */
  onSaveInstanceState(_outState: Bundle): void {}

  /** Called from the activity's `super.onConfigurationChanged`. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  onPause(): void {
    this.#record.superCalled = true;
  }

  onStop(): void {
    this.#record.superCalled = true;
  }

  onDestroyView(): void {
    this.#record.superCalled = true;
  }

  onDestroy(): void {
    this.#record.superCalled = true;
  }

  onDetach(): void {
    this.#record.superCalled = true;
  }

  toString(): string {
    return this.traceLabel;
  }

  /** @internal Where Android asks for the LayoutInflater, just before `onCreateView`. */
  prepareForView(_savedInstanceState: Bundle | null): void {}

  #require<T>(value: T | null, fault: string): T {
    if (value === null) throw new IllegalStateException(`Fragment ${this} ${fault}`);
    return value;
  }
}

javaClass(Fragment, 'android.app.Fragment');
