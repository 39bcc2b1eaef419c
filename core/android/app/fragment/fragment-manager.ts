import type { Bundle } from '../../os/bundle.ts';
import { Handler } from '../../os/handler.ts';
import { hook } from '../../os/java-class.ts';
import { currentFacts } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { decide, touch, traceCalls } from '../../os/tracing.ts';
import type { Configuration } from '../../res/configuration.ts';
import type { Activity } from '../activity.ts';
import type { Fragment } from './fragment.ts';
import { expectedStage, moveToStage } from './fragment-lifecycle.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import {
  type FragmentManagerState,
  type FragmentNonConfig,
  restoreFragments,
  retainFragments,
  saveFragments,
} from './fragment-state.ts';
import { type BackStackEntry, FragmentStore, type Op } from './fragment-store.ts';
import { FragmentTransaction } from './fragment-transaction.ts';

const FRAGMENTS_TAG = 'android:fragments';
const OPPOSITE = { add: 'remove', remove: 'add', hide: 'show', show: 'hide' } as const;

/** Keeps an activity's fragments in step with it, saves them, and makes them again after a relaunch. */
export class FragmentManager {
  /** For `popBackStack`: also undo the named transaction itself. */
  static readonly POP_BACK_STACK_INCLUSIVE = 1;

  /** @internal */
  readonly store: FragmentStore = new FragmentStore();
  /** @internal Whether a relaunch has taken the fragments' ViewModels for the next instance. */
  handedOver = false;
  readonly #activity: Activity;
  #pending: (() => void)[] = [];
  #stage: number = Stage.INITIALIZING;
  #stateSaved = false;
  #destroyed = false;
  #executing = false;

  /** @internal */
  constructor(activity: Activity) {
    this.#activity = activity;
  }

  beginTransaction(): FragmentTransaction {
    return new FragmentTransaction(this);
  }

  /** Applies committed transactions now, and returns whether there were any. */
  executePendingTransactions(): boolean {
    const any = this.#pending.length > 0;
    while (this.#pending.length > 0) this.#exclusively(this.#pending.shift() as () => void);
    return any;
  }

  findFragmentByTag<T extends Fragment = Fragment>(tag: string): T | null {
    return (this.store.find((f) => f.tag !== null && f.tag === tag)?.fragment as T) ?? null;
  }

  /** The newest fragment in the container that has this id. */
  findFragmentById<T extends Fragment = Fragment>(id: string): T | null {
    return (this.store.find((f) => f.containerId !== null && f.containerId === id)?.fragment as T) ?? null;
  }

  /** The fragments that are added, oldest first. Android has it from API 26. */
  getFragments(): Fragment[] {
    return this.store.added.map((f) => f.fragment);
  }

  /** True from `onSaveInstanceState` until the activity starts again. Android has it from API 26. */
  isStateSaved(): boolean {
    return this.#stateSaved;
  }

  isDestroyed(): boolean {
    return this.#destroyed;
  }

  getBackStackEntryCount(): number {
    return this.store.backStack.length;
  }

  /** In a later message, undoes the newest transaction on the back stack, or all those above the named one. */
  popBackStack(name: string | null = null, flags = 0): void {
    this.enqueueAction(() => this.#pop(name, flags), false);
  }

  /** As `popBackStack`, but at once. Returns whether anything was undone. */
  popBackStackImmediate(name: string | null = null, flags = 0): boolean {
    this.#checkStateLoss();
    this.executePendingTransactions();
    const before = this.getBackStackEntryCount();
    this.#exclusively(() => this.#pop(name, flags));
    return this.getBackStackEntryCount() < before;
  }

  /** @internal Returns whether Back went to the back stack. */
  handleBack(): boolean {
    const { hasFragments, backSkipsSavedFragments } = currentFacts();
    if (!hasFragments || (this.#stateSaved && backSkipsSavedFragments)) return false;
    return this.popBackStackImmediate();
  }

  /** @internal */
  enqueueAction(action: () => void, allowStateLoss: boolean): void {
    if (!this.#accepts(allowStateLoss)) return;
    if (this.#pending.push(action) === 1) new Handler().post(() => this.executePendingTransactions());
  }

  /** @internal */
  execSingleAction(action: () => void, allowStateLoss: boolean): void {
    if (this.#accepts(allowStateLoss)) this.#exclusively(action);
  }

  /** @internal */
  pushBackStack(entry: BackStackEntry): void {
    this.store.backStack.push(entry);
    for (const { fragment } of entry.ops) fragment.backStackNesting++;
  }

  /** @internal */
  executeOps(ops: readonly Op[]): void {
    for (const op of ops) {
      this.store.apply(op);
      if (op.command === 'remove') this.#moveToExpectedStage(op.fragment);
    }
    this.#moveAll();
  }

  /** @internal */
  dispatchMoveToState(stage: number): void {
    if (stage > this.#stage) this.noteStateNotSaved();
    this.#stage = stage;
    this.#exclusively(() => this.#moveAll());
    this.executePendingTransactions();
  }

  /** @internal */
  dispatchConfigurationChanged(newConfig: Configuration): void {
    for (const fragment of this.getFragments()) {
      hook(fragment, 'Fragment', 'onConfigurationChanged', () => fragment.onConfigurationChanged(newConfig));
    }
  }

  /** @internal */
  dispatchDestroy(): void {
    this.#destroyed = true;
    this.executePendingTransactions();
    this.dispatchMoveToState(Stage.INITIALIZING);
  }

  /** @internal */
  noteStateNotSaved(): void {
    this.#stateSaved = false;
  }

  /** @internal */
  saveAllState(outState: Bundle): void {
    this.executePendingTransactions();
    this.#stateSaved = true;
    if (this.store.active.length > 0) outState.putParcelable(FRAGMENTS_TAG, saveFragments(this.store));
  }

  /** @internal */
  retainNonConfig(): FragmentNonConfig {
    this.handedOver = true;
    return retainFragments(this.store);
  }

  /** @internal */
  restoreAllState(savedState: Bundle, nonConfig: FragmentNonConfig | null): void {
    const state = savedState.getParcelable<FragmentManagerState>(FRAGMENTS_TAG);
    if (state) restoreFragments(this.store, state, nonConfig);
    for (const f of this.store.active) f.manager = this;
  }

  /** A change made after the state was saved would be missing from it. */
  #checkStateLoss(): void {
    if (!this.#stateSaved) return;
    decide('FragmentManager.checksStateLoss', null, { outcome: 'refused', stateSaved: true });
    throw new IllegalStateException('Can not perform this action after onSaveInstanceState');
  }

  #accepts(allowStateLoss: boolean): boolean {
    if (!allowStateLoss) this.#checkStateLoss();
    if (!this.#destroyed) return true;
    if (allowStateLoss && currentFacts().dropsLateLossyCommit) return false;
    throw new IllegalStateException('Activity has been destroyed');
  }

  #exclusively(action: () => void): void {
    if (this.#executing) throw new IllegalStateException('FragmentManager is already executing transactions');
    this.#executing = true;
    try {
      action();
    } finally {
      this.#executing = false;
    }
  }

  #pop(name: string | null, flags: number): void {
    const { backStack } = this.store;
    const inclusive = flags === FragmentManager.POP_BACK_STACK_INCLUSIVE;
    let keep = inclusive ? 0 : backStack.length - 1;
    if (name !== null) {
      keep = backStack.map((entry) => entry.name).lastIndexOf(name) + 1;
      if (keep === 0) return;
      while (inclusive && backStack[keep - 1]?.name === name) keep--;
    }
    for (const { ops } of backStack.splice(keep).reverse()) {
      for (const { fragment } of ops) fragment.backStackNesting--;
      this.executeOps(
        ops.map(({ command, fragment }) => ({ command: OPPOSITE[command], fragment })).reverse(),
      );
    }
  }

  #moveAll(): void {
    const { added, active } = this.store;
    if (active.length === 0) return;
    for (const f of new Set([...added, ...active])) this.#moveToExpectedStage(f);
    this.store.prune();
    touch('apps');
  }

  #moveToExpectedStage(f: FragmentRecord): void {
    const stage = expectedStage(f, this.#stage);
    // Added and removed again before it was ever created.
    if (f.stage === Stage.INITIALIZING && f.removing && f.backStackNesting === 0) f.reset();
    else moveToStage(f, stage, this.#activity);
  }
}

traceCalls(FragmentManager, 'FragmentManagerImpl', ['saveAllState', 'restoreAllState']);
