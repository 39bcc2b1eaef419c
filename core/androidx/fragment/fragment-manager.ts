import type { SavedState } from '../../android/fragment-base/base-fragment.ts';
import { type Action, BaseFragmentManager } from '../../android/fragment-base/base-manager.ts';
import { callIfOverridden, recordOfArgument } from '../../android/fragment-base/calls.ts';
import type { Step } from '../../android/fragment-base/operations.ts';
import { functionOf, type Listener, requireInstance } from '../arguments.ts';
import type { LifecycleOwner } from '../lifecycle/lifecycle.ts';
import { type Bundle, decide, IllegalStateException, javaClass, traceCalls, type View } from '../platform.ts';
import { BackStackCallback, dispatchPrimaryChanged } from './back-handling.ts';
import { ContainerChanges } from './container-changes.ts';
import { executeBatch } from './execute-batch.ts';
import { Fragment } from './fragment.ts';
import type { FragmentActivity } from './fragment-activity.ts';
import { fragmentOf } from './fragment-container-view.ts';
import { FragmentFactory } from './fragment-factory.ts';
import { FragmentLaunches } from './fragment-launches.ts';
import { FragmentManagerViewModel } from './fragment-manager-view-model.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import { type FragmentResultListener, FragmentResults } from './fragment-results.ts';
import { restoreFragments, saveFragment, saveFragments } from './fragment-state.ts';
import { moveToExpectedState } from './fragment-state-manager.ts';
import { FragmentTransaction } from './fragment-transaction.ts';
import { SavedBackStacks } from './saved-back-stacks.ts';

const VIEW_MODEL_KEY = 'androidx.fragment.app.FragmentManagerViewModel';

export type FragmentOnAttachListener = Listener<
  'onAttachFragment',
  (fragmentManager: FragmentManager, fragment: Fragment) => void
>;

/** Keeps the fragments of an activity or of a fragment in step with it, saves them, and makes them again. */
export class FragmentManager extends BaseFragmentManager<Fragment, FragmentRecord> {
  /** @internal */
  declare activity: FragmentActivity | null;
  /** @internal */
  stage: number = Stage.INITIALIZING;
  /** @internal */
  nonConfig: FragmentManagerViewModel = new FragmentManagerViewModel();
  /** @internal */
  readonly containerChanges: ContainerChanges = new ContainerChanges();
  /** @internal */
  readonly results: FragmentResults = new FragmentResults();
  /** @internal */
  readonly launches: FragmentLaunches = new FragmentLaunches(this);
  /** @internal */
  readonly backCallback: BackStackCallback = new BackStackCallback(this);
  /** @internal */
  readonly savedStacks: SavedBackStacks = new SavedBackStacks(this);
  /** @internal */
  protected readonly decide = decide;
  #stopped = false;
  #factory: FragmentFactory | null = null;
  #attachListeners: FragmentOnAttachListener[] = [];

  static findFragment<T extends Fragment = Fragment>(view: View): T {
    const fragment = fragmentOf(view);
    if (!fragment) throw new IllegalStateException(`View ${view.traceLabel} does not have a Fragment set`);
    return fragment as T;
  }

  beginTransaction(): FragmentTransaction {
    return new FragmentTransaction(this);
  }

  /** True once the state is saved or the owner has stopped, whichever comes first, until it starts again. */
  override isStateSaved(): boolean {
    return this.stateSaved || this.#stopped;
  }

  /** Pops to the named transaction, inclusive, but keeps the fragments' saved state and ViewModels. */
  saveBackStack(name: string): void {
    this.enqueueAction(() => this.savedStacks.putAside(name), false);
  }

  /** Runs the saved transactions again, with new fragments that get the old ones' state. */
  restoreBackStack(name: string): void {
    this.enqueueAction(() => this.savedStacks.bringBack(name), false);
  }

  clearBackStack(name: string): void {
    this.enqueueAction(() => this.savedStacks.discard(name), false);
  }

  getFragmentFactory(): FragmentFactory {
    return this.#factory ?? this.parent?.manager?.getFragmentFactory() ?? new FragmentFactory();
  }

  /** Call it before `super.onCreate`, which is where saved fragments are made again. Child managers inherit it. */
  setFragmentFactory(factory: FragmentFactory): void {
    requireInstance('setFragmentFactory', factory, FragmentFactory);
    this.#factory = factory;
  }

  /** The result goes to the key's listener once that is started. Until then it is kept, and saved. */
  setFragmentResult(requestKey: string, result: Bundle): void {
    this.results.set(requestKey, result);
  }

  clearFragmentResult(requestKey: string): void {
    this.results.clear(requestKey);
  }

  /** A key has one listener, which is removed when its owner is destroyed. */
  setFragmentResultListener(
    requestKey: string,
    owner: LifecycleOwner,
    listener: FragmentResultListener,
  ): void {
    this.results.listen(requestKey, owner, listener);
  }

  clearFragmentResultListener(requestKey: string): void {
    this.results.stopListening(requestKey);
  }

  addFragmentOnAttachListener(listener: FragmentOnAttachListener): void {
    this.#attachListeners = [...this.#attachListeners, listener];
  }

  removeFragmentOnAttachListener(listener: FragmentOnAttachListener): void {
    this.#attachListeners = this.#attachListeners.filter((other) => other !== listener);
  }

  putFragment(bundle: Bundle, key: string, fragment: Fragment): void {
    bundle.putString(key, this.#ownRecord('putFragment', fragment).who);
  }

  getFragment<T extends Fragment = Fragment>(bundle: Bundle, key: string): T | null {
    const who = bundle.getString(key);
    const f = who === null ? null : this.findActive(who);
    if (f || who === null) return (f?.fragment as T) ?? null;
    throw new IllegalStateException(`Fragment no longer exists for key ${key}: unique id ${who}`);
  }

  saveFragmentInstanceState(fragment: Fragment): SavedState | null {
    const f = this.#ownRecord('saveFragmentInstanceState', fragment);
    return f.stage > Stage.INITIALIZING ? { state: saveFragment(f, this) } : null;
  }

  /** @internal `owner` is what it follows: its parent fragment, or the activity as its fragments see it. */
  attachController(activity: FragmentActivity, parent: FragmentRecord | null, owner: LifecycleOwner): void {
    this.attachTo(activity, parent);
    this.nonConfig =
      parent?.manager?.nonConfig.childOf(parent) ??
      activity.getViewModelStore().obtain(VIEW_MODEL_KEY, () => new FragmentManagerViewModel());
    activity.getOnBackPressedDispatcher().addCallback(owner, this.backCallback);
  }

  /** @internal */
  dispatchUp(stage: number): void {
    this.stateSaved = this.#stopped = false;
    this.dispatchStateChange(stage);
  }

  /** @internal */
  dispatchStop(): void {
    this.#stopped = true;
    this.dispatchStateChange(Stage.ACTIVITY_CREATED);
  }

  /** @internal */
  dispatchDestroy(): void {
    this.destroyed = true;
    this.execPendingActions();
    if (this.nonConfig.cleared) this.savedStacks.clearViewModels();
    this.dispatchStateChange(Stage.INITIALIZING);
    this.activity = this.parent = null;
    this.backCallback.remove();
    this.launches.unregister();
  }

  /** @internal */
  dispatchStateChange(stage: number): void {
    this.exclusively(() => {
      const changed = stage !== this.stage;
      this.stage = stage;
      if (changed) this.moveAll();
      this.containerChanges.execute(this.store.active, (f) => this.moveToExpectedState(f));
    });
    this.execPendingActions();
  }

  /** @internal */
  noteStateNotSaved(): void {
    if (!this.activity) return;
    this.stateSaved = this.#stopped = false;
    for (const f of this.store.added) f.childManager.noteStateNotSaved();
  }

  /** @internal */
  saveAllState(outState: Bundle): void {
    this.execPendingActions();
    this.stateSaved = true;
    saveFragments(this, outState);
  }

  /** @internal */
  restoreSaveState(saved: Bundle): void {
    restoreFragments(this, saved);
  }

  /** @internal */
  findActive(who: string): FragmentRecord | null {
    return this.store.active.find((f) => f.who === who) ?? null;
  }

  /** @internal */
  makeActive(f: FragmentRecord): void {
    f.manager = this;
    if (this.store.active.includes(f)) return;
    this.store.active = [...this.store.active, f];
    this.setRetained(f, f.retainInstance);
  }

  /** @internal */
  makeInactive(f: FragmentRecord): void {
    this.setRetained(f, false);
    this.store.makeInactive(f);
  }

  /** @internal Once the state is saved, what is retained has to go on matching it. */
  setRetained(f: FragmentRecord, retained: boolean): void {
    if (this.isStateSaved()) return;
    if (retained) this.nonConfig.retained.set(f.who, f);
    else this.nonConfig.retained.delete(f.who);
  }

  /** @internal */
  setPrimary(f: FragmentRecord | null): void {
    if (f) this.store.requireActive(f);
    const previous = this.store.primary;
    this.store.primary = f;
    for (const changed of [previous, f]) dispatchPrimaryChanged(changed);
  }

  /** @internal */
  moveAll(): void {
    for (const f of [...this.store.added, ...this.store.active]) this.moveToExpectedState(f);
  }

  /** @internal */
  moveToExpectedState(f: FragmentRecord): void {
    moveToExpectedState(f, this);
  }

  /** @internal */
  reportAttached({ fragment, parent }: FragmentRecord): void {
    if (parent)
      callIfOverridden(parent, 'onAttachFragment', () => parent.fragment.onAttachFragment(fragment));
    else this.activity?.dispatchAttachFragment(fragment);
    for (const listener of this.#attachListeners) {
      functionOf('addFragmentOnAttachListener', 'onAttachFragment', listener)(this, fragment);
    }
  }

  /** @internal */
  reportBackStackChange(fragments: ReadonlySet<FragmentRecord>, pop: boolean): void {
    for (const method of ['onBackStackChangeStarted', 'onBackStackChangeCommitted'] as const) {
      for (const listener of this.backStackListeners) {
        if (typeof listener !== 'function') for (const f of fragments) listener[method]?.(f.fragment, pop);
      }
    }
  }

  /** @internal */
  get hasPendingActions(): boolean {
    return this.pending.length > 0;
  }

  /** @internal */
  override enqueueAction(action: Action<FragmentRecord>, allowStateLoss: boolean): void {
    super.enqueueAction(action, allowStateLoss);
    this.backCallback.update();
  }

  /** @internal */
  isStarted(f: FragmentRecord): boolean {
    return f.stage >= Stage.STARTED;
  }

  /** @internal */
  recordFor(command: string, fragment: unknown): FragmentRecord {
    const f = recordOfArgument(`FragmentTransaction.${command}`, fragment, Fragment) as FragmentRecord;
    if (!f.manager || f.manager === this || ['add', 'replace', 'attach', 'setMaxLifecycle'].includes(command))
      return f;
    const verb = command === 'setPrimary' ? 'setPrimaryNavigation for' : command;
    throw new IllegalStateException(
      `Cannot ${verb} Fragment attached to a different FragmentManager. Fragment ${fragment} is already attached to a FragmentManager.`,
    );
  }

  /** @internal */
  protected accepts(allowStateLoss: boolean): boolean {
    if (!allowStateLoss) this.#requireHost(allowStateLoss);
    return this.activity !== null;
  }

  /** @internal */
  protected ensureExecReady(allowStateLoss: boolean): void {
    if (this.executing) throw new IllegalStateException('FragmentManager is already executing transactions');
    this.#requireHost(allowStateLoss);
  }

  /** @internal */
  protected executeOpsTogether(batch: readonly Step<FragmentRecord>[]): void {
    executeBatch(this, batch);
  }

  /** @internal */
  protected override afterActions(): void {
    this.backCallback.update();
    super.afterActions();
  }

  #requireHost(allowStateLoss: boolean): void {
    const fault = this.destroyed ? 'has been destroyed' : 'has not been attached to a host.';
    if (!this.activity) throw new IllegalStateException(`FragmentManager ${fault}`);
    if (!allowStateLoss) this.checkStateLoss();
  }

  #ownRecord(call: string, fragment: Fragment): FragmentRecord {
    const f = recordOfArgument(`FragmentManager.${call}`, fragment, Fragment) as FragmentRecord;
    if (f.manager === this) return f;
    throw new IllegalStateException(`Fragment ${fragment} is not currently in the FragmentManager`);
  }
}

javaClass(FragmentManager, 'androidx.fragment.app.FragmentManager');
traceCalls(FragmentManager, 'FragmentManager', ['restoreSaveState']);
