import type { Bundle } from '../os/bundle.ts';
import { javaClass } from '../os/java-class.ts';
import type { Configuration } from '../res/configuration.ts';
import type { Resources } from '../res/resources.ts';
import { View } from '../view/view.ts';
import type { ViewGroup } from '../view/view-group.ts';
import type { ViewContext } from '../view/view-node.ts';
import type { BaseRecord } from './base-record.ts';

/** One fragment's state, taken by `saveFragmentInstanceState` to be given to `setInitialSavedState`. */
export interface SavedState {
  readonly state: Bundle;
}

/** What the platform's Fragment and AndroidX's have in common. `F`, `M` and `A` are its fragments, managers and activities. */
export abstract class BaseFragment<F = unknown, M = unknown, A = ViewContext> {
  readonly #record: BaseRecord;

  /** @internal */
  protected constructor(newRecord: (fragment: BaseFragment) => BaseRecord) {
    this.#record = newRecord(this as BaseFragment);
  }

  /** @internal */
  static baseRecordOf(fragment: BaseFragment<unknown, unknown, unknown>): BaseRecord {
    return fragment.#record;
  }

  /** @internal */
  get traceLabel(): string {
    return this.#record.traceLabel;
  }

  getArguments(): Bundle | null {
    return this.#record.arguments;
  }

  /** The activity, or `null` before `onAttach` and after `onDetach`. */
  getActivity<T extends A = A>(): T | null {
    return this.#record.activity as T | null;
  }

  getContext(): A | null {
    return this.#record.activity as A | null;
  }

  getHost(): A | null {
    return this.getContext();
  }

  abstract getResources(): Resources;

  getString(name: string): string {
    return this.getResources().getString(name);
  }

  getFragmentManager(): M | null {
    return this.#record.manager as M | null;
  }

  /** The fragment whose child manager holds this one, or `null` if the activity's does. */
  getParentFragment<T extends F = F>(): T | null {
    return (this.#record.parent?.fragment ?? null) as T | null;
  }

  getTargetFragment<T extends F = F>(): T | null {
    return (this.#record.target?.fragment ?? null) as T | null;
  }

  getTargetRequestCode(): number {
    return this.#record.targetRequestCode;
  }

  /** What `onCreateView` returned, until `onDestroyView`. */
  getView(): View | null {
    return this.#record.view;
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

  /** Whether a transaction's `detach` has taken its view away. It has nothing to do with `onDetach`. */
  isDetached(): boolean {
    return this.#record.detached;
  }

  isRemoving(): boolean {
    return this.#record.removing;
  }

  isResumed(): boolean {
    return this.#record.resumed;
  }

  isHidden(): boolean {
    return this.#record.hidden;
  }

  isVisible(): boolean {
    const { view } = this.#record;
    const shown = view?.getVisibility() === View.VISIBLE && view.isAttachedToWindow();
    return shown && this.isAdded() && !this.isHidden();
  }

  isStateSaved(): boolean {
    return this.#record.manager?.isStateSaved() ?? false;
  }

  getRetainInstance(): boolean {
    return this.#record.retainInstance;
  }

  getUserVisibleHint(): boolean {
    return this.#record.userVisibleHint;
  }

  /** A fragment that is marked as out of sight before it starts is started after the others. */
  setUserVisibleHint(isVisibleToUser: boolean): void {
    const f = this.#record;
    if (isVisibleToUser && this.isAdded() && f.created) f.manager?.startIfDeferred(f);
    f.userVisibleHint = isVisibleToUser;
    f.deferStart = !isVisibleToUser && !f.manager?.isStarted(f);
  }

  onAttach(_context: A): void {
    this.#record.superCalled = true;
  }

  /** Called when a child of this fragment has been attached. */
  onAttachFragment(_childFragment: F): void {}

  onCreate(_savedInstanceState: Bundle | null): void {
    this.#record.superCalled = true;
  }

  /** Returns the fragment's view, or `null` if it has none. */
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

  /** The only callback that `hide` and `show` bring: a hidden fragment stays resumed. */
  onHiddenChanged(_hidden: boolean): void {}

  /** Called from the activity's `super.onSaveInstanceState`. */
  onSaveInstanceState(_outState: Bundle): void {}

  /** Called from the activity's `super.onConfigurationChanged`. */
  onConfigurationChanged(_newConfig: Configuration): void {}

  onMultiWindowModeChanged(_isInMultiWindowMode: boolean, _newConfig?: Configuration): void {}

  onPictureInPictureModeChanged(_isInPictureInPictureMode: boolean, _newConfig?: Configuration): void {}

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
}

javaClass(BaseFragment, 'android.app.Fragment');
