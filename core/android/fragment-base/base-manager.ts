import type { Details } from '../../trace/events.ts';
import { Handler } from '../os/handler.ts';
import { IllegalArgumentException, IllegalStateException } from '../os/throwable.ts';
import { touch } from '../os/tracing.ts';
import type { ViewContext } from '../view/view-node.ts';
import { BackStack, type Pop } from './back-stack.ts';
import type { BaseRecord } from './base-record.ts';
import { FragmentStore } from './fragment-store.ts';
import { type FragmentEvent, FragmentLifecycleCallbacks } from './lifecycle-callbacks.ts';
import { type BackStackRecord, batchesOf, type Command, type Step } from './operations.ts';
import { showFragments } from './outline.ts';

/** A transaction on the back stack. */
export interface BackStackEntry {
  getId(): number;
  getName(): string | null;
}

export type OnBackStackChangedListener<F = unknown> =
  | (() => void)
  | {
      onBackStackChanged(): void;
      onBackStackChangeStarted?(fragment: F, pop: boolean): void;
      onBackStackChangeCommitted?(fragment: F, pop: boolean): void;
    };

/** What waits in a manager's queue. A function changes the back stack itself, and returns what is to be done. */
export type Action<R> = BackStackRecord<R> | Pop | (() => Step<R>[]);

function popOf(to: string | number | null, flags: number): Pop {
  if (typeof to === 'number' && to < 0) throw new IllegalArgumentException(`Bad id: ${to}`);
  return { to, inclusive: (flags & BaseFragmentManager.POP_BACK_STACK_INCLUSIVE) !== 0 };
}

/** The queue, the back stack and the look-ups, which the platform's manager and AndroidX's have in common. */
export abstract class BaseFragmentManager<F = unknown, R extends BaseRecord = BaseRecord> {
  /** For `popBackStack`: also undo the named transaction itself. */
  static readonly POP_BACK_STACK_INCLUSIVE = 1;
  static readonly FragmentLifecycleCallbacks = FragmentLifecycleCallbacks;

  /** @internal */
  readonly store: FragmentStore<R> = new FragmentStore();
  /** @internal */
  readonly backStack: BackStack<R> = new BackStack();
  /** @internal */
  activity: ViewContext | null = null;
  /** @internal The fragment whose children it manages. */
  parent: R | null = null;
  /** @internal */
  protected stateSaved = false;
  /** @internal */
  protected destroyed = false;
  /** @internal */
  protected executing = false;
  /** @internal */
  protected readonly pending: Action<R>[] = [];
  /** @internal */
  protected backStackListeners: OnBackStackChangedListener[] = [];
  /** @internal Records a decision, as the platform's or as the library's. */
  protected abstract readonly decide: (
    topic: string,
    subject: null,
    details: Details & { outcome: string },
  ) => void;
  #observers: { callbacks: object; recursive: boolean }[] = [];
  #handler: Handler | null = null;
  readonly #execCommit = (): void => void this.execPendingActions();

  /** Applies committed transactions now, and returns whether there were any. */
  executePendingTransactions(): boolean {
    return this.execPendingActions();
  }

  findFragmentByTag<T extends F = F>(tag: string): T | null {
    return (this.store.find((f) => f.tag !== null && f.tag === tag)?.fragment as T) ?? null;
  }

  /** The newest fragment in the container that has this id. */
  findFragmentById<T extends F = F>(id: string): T | null {
    return (this.store.find((f) => f.containerId !== null && f.containerId === id)?.fragment as T) ?? null;
  }

  /** The fragments that are added, oldest first. Android has it from API 26. */
  getFragments(): F[] {
    return this.store.added.map((f) => f.fragment as F);
  }

  getPrimaryNavigationFragment<T extends F = F>(): T | null {
    return (this.store.primary?.fragment as T) ?? null;
  }

  /** True from `onSaveInstanceState` until the activity starts again. Android has it from API 26. */
  isStateSaved(): boolean {
    return this.stateSaved;
  }

  isDestroyed(): boolean {
    return this.destroyed;
  }

  getBackStackEntryCount(): number {
    return this.backStack.entries.length;
  }

  getBackStackEntryAt(index: number): BackStackEntry {
    const record = this.backStack.entryAt(index);
    return { getId: () => record.id, getName: () => record.name };
  }

  /** In a later message, undoes the newest transaction on the back stack, or all those above the named one. */
  popBackStack(nameOrId: string | number | null = null, flags = 0): void {
    this.enqueueAction(popOf(nameOrId, flags), false);
  }

  /** As `popBackStack`, but at once. Returns whether anything was undone. */
  popBackStackImmediate(nameOrId: string | number | null = null, flags = 0): boolean {
    const pop = popOf(nameOrId, flags);
    this.execPendingActions(false);
    const popped = this.#popsChild(pop) || this.popNow(pop);
    this.afterActions();
    return popped;
  }

  addOnBackStackChangedListener(listener: OnBackStackChangedListener<F>): void {
    this.backStackListeners = [...this.backStackListeners, listener];
  }

  removeOnBackStackChangedListener(listener: OnBackStackChangedListener<F>): void {
    this.backStackListeners = this.backStackListeners.filter((other) => other !== listener);
  }

  /** With `recursive`, the callbacks also hear of the fragments of child managers. */
  registerFragmentLifecycleCallbacks(
    callbacks: Partial<FragmentLifecycleCallbacks<F, this>>,
    recursive: boolean,
  ): void {
    this.#observers = [...this.#observers, { callbacks, recursive }];
  }

  unregisterFragmentLifecycleCallbacks(callbacks: Partial<FragmentLifecycleCallbacks<F, this>>): void {
    this.#observers = this.#observers.filter((observer) => observer.callbacks !== callbacks);
  }

  /** @internal */
  protected attachTo(activity: ViewContext | null, parent: R | null): void {
    this.activity = activity;
    this.parent = parent;
    if (activity && !parent) showFragments(activity, this);
  }

  /** @internal The outermost manager's observers hear first. */
  report(event: FragmentEvent, f: BaseRecord, ...args: unknown[]): void {
    touch('apps');
    this.parent?.manager?.report(event, f, ...args);
    for (const { callbacks, recursive } of this.#observers) {
      if (recursive || f.parent === this.parent)
        Reflect.get(callbacks, event)?.call(callbacks, this, f.fragment, ...args);
    }
  }

  /** @internal */
  enqueueAction(action: Action<R>, allowStateLoss: boolean): void {
    if (!this.accepts(allowStateLoss)) return;
    this.#handler ??= new Handler();
    if (this.pending.push(action) === 1) this.#handler.post(this.#execCommit);
  }

  /** @internal */
  execSingleAction(record: BackStackRecord<R>, allowStateLoss: boolean): void {
    if (allowStateLoss && (!this.activity || this.destroyed)) return;
    this.ensureExecReady(allowStateLoss);
    this.runActions([record]);
    this.afterActions();
  }

  /** @internal */
  execPendingActions(allowStateLoss = true): boolean {
    this.ensureExecReady(allowStateLoss);
    let didSomething = false;
    while (this.pending.length > 0) {
      this.#handler?.removeCallbacks(this.#execCommit);
      didSomething = this.runActions(this.pending.splice(0)) || didSomething;
    }
    this.afterActions();
    return didSomething;
  }

  /** @internal It waits while transactions are running. */
  startIfDeferred(f: R): void {
    if (!f.deferStart || this.executing) return;
    f.deferStart = false;
    this.moveToExpectedState(f);
  }

  /** @internal The record of a transaction's argument. */
  abstract recordFor(command: Command, fragment: unknown): R;
  /** @internal */
  abstract isStarted(f: R): boolean;
  /** @internal */
  abstract moveToExpectedState(f: R): void;
  /** @internal Whether to queue an action. It throws if the action must be refused. */
  protected abstract accepts(allowStateLoss: boolean): boolean;
  /** @internal */
  protected abstract ensureExecReady(allowStateLoss: boolean): void;
  /** @internal */
  protected abstract executeOpsTogether(batch: readonly Step<R>[]): void;

  /** @internal A change made after the state was saved would be missing from it. */
  protected checkStateLoss(): void {
    if (!this.isStateSaved()) return;
    this.decide('FragmentManager.checksStateLoss', null, { outcome: 'refused', stateSaved: true });
    throw new IllegalStateException('Can not perform this action after onSaveInstanceState');
  }

  /** @internal The back stack changes for all the actions before any fragment does. */
  protected runActions(actions: readonly Action<R>[]): boolean {
    const steps = actions.flatMap((action): Step<R>[] => {
      if (typeof action === 'function') return action();
      if ('to' in action) return this.#popsChild(action) ? [] : this.backStack.pop(action);
      if (action.onBackStack) this.backStack.entries.push(action);
      return [{ record: action, pop: false }];
    });
    return this.#execute(steps);
  }

  /** @internal */
  protected popNow(pop: Pop): boolean {
    return this.#execute(this.backStack.pop(pop));
  }

  /** @internal */
  protected afterActions(): void {
    for (const f of this.store.active) if (f.created) this.startIfDeferred(f);
  }

  /** @internal */
  protected exclusively<T>(body: () => T): T {
    this.executing = true;
    try {
      return body();
    } finally {
      this.executing = false;
    }
  }

  /** @internal */
  reportBackStackChanged(): void {
    for (const it of this.backStackListeners) typeof it === 'function' ? it() : it.onBackStackChanged();
  }

  #execute(steps: readonly Step<R>[]): boolean {
    this.exclusively(() => {
      for (const batch of batchesOf(steps)) {
        this.executeOpsTogether(batch);
        for (const { record } of batch) for (const runnable of record.onCommit ?? []) runnable();
        if (batch.some(({ record }) => record.onBackStack)) this.reportBackStackChanged();
        touch('apps');
      }
    });
    return steps.length > 0;
  }

  /** A plain pop goes to the primary navigation fragment's back stack first. */
  #popsChild({ to }: Pop): boolean {
    const children = this.store.primary?.childManager;
    return to === null && !!children?.activity && children.popBackStackImmediate();
  }
}
