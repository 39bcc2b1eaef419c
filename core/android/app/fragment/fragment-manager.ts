import type { Pop } from '../../fragment-base/back-stack.ts';
import type { SavedState } from '../../fragment-base/base-fragment.ts';
import { type Action, BaseFragmentManager } from '../../fragment-base/base-manager.ts';
import { callIfOverridden, recordOfArgument } from '../../fragment-base/calls.ts';
import type { Step } from '../../fragment-base/operations.ts';
import type { Bundle } from '../../os/bundle.ts';
import { NullPointerException } from '../../os/exceptions.ts';
import { currentFacts } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { decide, traceCalls } from '../../os/tracing.ts';
import type { Activity } from '../activity.ts';
import { Fragment } from './fragment.ts';
import { moveToStage } from './fragment-lifecycle.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import {
  collectNonConfig,
  type FragmentNonConfig,
  markRetaining,
  restoreFragments,
  saveFragmentBasicState,
  saveFragments,
} from './fragment-state.ts';
import { FragmentTransaction } from './fragment-transaction.ts';
import { completeShowHide, executeOpsTogether, runAlone, undoAlone } from './transaction-runners.ts';

/** Keeps an activity's fragments in step with it, saves them, and makes them again after a relaunch. */
export class FragmentManager extends BaseFragmentManager<Fragment, FragmentRecord> {
  /** @internal */
  stage: number = Stage.INITIALIZING;
  /** @internal */
  nextIndex = 0;
  /** @internal Indices to use again, where the release does so. */
  freeIndices: number[] = [];
  /** @internal */
  protected readonly decide = decide;
  #savedNonConfig: FragmentNonConfig | null = null;

  /** @internal */
  constructor(activity: Activity | null, parent: FragmentRecord | null = null) {
    super();
    this.attachTo(activity, parent);
  }

  beginTransaction(): FragmentTransaction {
    return new FragmentTransaction(this, currentFacts().reordersFragmentTransactions);
  }

  /** Saves a reference to a fragment, which `getFragment` resolves to the one that replaces it. */
  putFragment(bundle: Bundle, key: string, fragment: Fragment): void {
    bundle.putInt(key, this.#activeRecord('putFragment', fragment).index as number);
  }

  getFragment<T extends Fragment = Fragment>(bundle: Bundle, key: string): T | null {
    const index = bundle.getInt(key, -1);
    const f = this.store.active.find((it) => it.index === index);
    if (f || index === -1) return (f?.fragment as T) ?? null;
    throw new IllegalStateException(`Fragment no longer exists for key ${key}: index ${index}`);
  }

  saveFragmentInstanceState(fragment: Fragment): SavedState | null {
    const f = this.#activeRecord('saveFragmentInstanceState', fragment);
    const state = f.stage > Stage.INITIALIZING ? saveFragmentBasicState(f, this) : null;
    return state && { state };
  }

  /** @internal Returns whether Back went to the back stack. */
  handleBack(): boolean {
    const { hasFragments, backSkipsSavedFragments } = currentFacts();
    if (!hasFragments || (this.stateSaved && backSkipsSavedFragments)) return false;
    return this.popBackStackImmediate();
  }

  /** @internal */
  findByWho(who: string): FragmentRecord | null {
    for (const f of this.store.active) {
      const found = f.who === who ? f : f.childManager?.findByWho(who);
      if (found) return found;
    }
    return null;
  }

  /** @internal */
  dispatchMoveToState(stage: number): void {
    const facts = currentFacts();
    if (stage > this.stage) this.stateSaved = false;
    if (stage !== this.stage) {
      this.stage = stage;
      if (facts.refusesTransactionsInDispatch) this.exclusively(() => this.moveAll());
      else this.moveAll();
    }
    if (facts.batchesFragmentTransactions || stage === Stage.RESUMED) this.execPendingActions();
  }

  /** @internal Tells each added fragment, and then its children. */
  dispatch(method: string, call: (fragment: Fragment) => void, newestFirst = false): void {
    const added = [...this.store.added];
    for (const f of newestFirst ? added.reverse() : added) {
      callIfOverridden(f, method, () => call(f.fragment));
      f.childManager?.dispatch(method, call, newestFirst);
    }
  }

  /** @internal */
  dispatchDestroy(): void {
    this.destroyed = true;
    this.execPendingActions();
    this.dispatchMoveToState(Stage.INITIALIZING);
    this.activity = this.parent = null;
  }

  /** @internal */
  noteStateNotSaved(): void {
    this.stateSaved = false;
    if (!currentFacts().batchesFragmentTransactions) return;
    for (const f of this.store.added) f.childManager?.noteStateNotSaved();
  }

  /** @internal */
  saveAllState(outState: Bundle): void {
    this.execPendingActions();
    this.stateSaved = true;
    saveFragments(this, outState);
    if (currentFacts().batchesFragmentTransactions) this.#savedNonConfig = collectNonConfig(this);
  }

  /** @internal */
  retainNonConfig(): FragmentNonConfig {
    return markRetaining(this.#savedNonConfig ?? collectNonConfig(this));
  }

  /** @internal */
  restoreAllState(savedState: Bundle, nonConfig: FragmentNonConfig | null): void {
    restoreFragments(this, savedState, nonConfig);
  }

  /** @internal */
  makeActive(f: FragmentRecord): void {
    if (f.index !== null) return;
    f.index = this.freeIndices.pop() ?? this.nextIndex++;
    this.store.active = [...this.store.active, f].sort((a, b) => Number(a.index) - Number(b.index));
  }

  /** @internal */
  makeInactive(f: FragmentRecord): void {
    if (f.index === null) return;
    if (!currentFacts().batchesFragmentTransactions) this.freeIndices.push(f.index);
    this.store.makeInactive(f);
    f.reset();
  }

  /** @internal From Android 8 this passes over a restored fragment that only the back stack holds. */
  moveAll(): void {
    const { added, active } = this.store;
    const fragments = currentFacts().createsRestoredBackStackFragments
      ? active
      : [...added, ...active.filter((f) => f.removing || f.detached)];
    for (const f of [...fragments]) if (f.index !== null) this.moveToExpectedState(f);
    this.afterActions();
  }

  /** @internal */
  moveToExpectedState(f: FragmentRecord): void {
    moveToStage(f, f.removedForGood ? Stage.INITIALIZING : this.stage, this);
    if (currentFacts().batchesFragmentTransactions) this.#raiseView(f);
    completeShowHide(f);
  }

  /** @internal */
  isStarted(f: FragmentRecord): boolean {
    return f.stage >= Stage.STARTED;
  }

  /** @internal */
  recordFor(command: string, fragment: unknown): FragmentRecord {
    return recordOfArgument(`FragmentTransaction.${command}`, fragment, Fragment) as FragmentRecord;
  }

  /** @internal */
  protected accepts(allowStateLoss: boolean): boolean {
    if (!allowStateLoss) this.checkStateLoss();
    if (this.activity && !this.destroyed) return true;
    if (allowStateLoss && currentFacts().dropsLateLossyCommit) return false;
    throw new IllegalStateException('Activity has been destroyed');
  }

  /** @internal */
  protected ensureExecReady(allowStateLoss: boolean): void {
    if (!allowStateLoss) this.checkStateLoss();
    if (this.executing) throw new IllegalStateException(currentFacts().recursiveTransactionMessage);
    if (!this.activity) throw new NullPointerException('The FragmentManager has no activity');
  }

  /** @internal */
  protected executeOpsTogether(batch: readonly Step<FragmentRecord>[]): void {
    executeOpsTogether(this, batch);
  }

  /** @internal */
  protected override runActions(actions: readonly Action<FragmentRecord>[]): boolean {
    if (currentFacts().batchesFragmentTransactions) return super.runActions(actions);
    this.exclusively(() => {
      for (const action of actions) {
        if ('to' in action) this.popNow(action);
        else if ('ops' in action) runAlone(this, { record: action, pop: false });
      }
    });
    return true;
  }

  /** @internal */
  protected override popNow(pop: Pop): boolean {
    if (currentFacts().batchesFragmentTransactions) return super.popNow(pop);
    return undoAlone(this, this.backStack.pop(pop));
  }

  /** A merged remove and add keeps the view, which must still end up above those added before it. */
  #raiseView(f: FragmentRecord): void {
    const { container, view } = f;
    const earlier = this.store.added.slice(0, Math.max(this.store.added.indexOf(f), 0));
    const under = earlier.reverse().find((other) => other.container === container && other.view)?.view;
    if (!container || !view || !under) return;
    const index = container.indexOfChild(under);
    if (container.indexOfChild(view) > index) return;
    container.removeView(view);
    container.addView(view, index);
  }

  #activeRecord(call: string, fragment: Fragment): FragmentRecord {
    const f = recordOfArgument(`FragmentManager.${call}`, fragment, Fragment) as FragmentRecord;
    if (f.index !== null) return f;
    throw new IllegalStateException(`Fragment ${fragment} is not currently in the FragmentManager`);
  }
}

traceCalls(FragmentManager, 'FragmentManagerImpl', ['saveAllState', 'restoreAllState']);
