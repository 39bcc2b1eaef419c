import { requireFunction } from '../os/arguments.ts';
import { IllegalStateException } from '../os/throwable.ts';
import type { BaseFragmentManager } from './base-manager.ts';
import type { BaseRecord } from './base-record.ts';
import type { BackStackRecord, Command, Op } from './operations.ts';

/** Changes to a manager's fragments that are applied together: `beginTransaction().add(…).commit()`. */
export class BaseFragmentTransaction<F = unknown> {
  readonly #manager: BaseFragmentManager;
  readonly #record: BackStackRecord<BaseRecord>;
  #backStackAllowed = true;
  #committed = false;

  /** @internal */
  constructor(manager: BaseFragmentManager, reorderingAllowed: boolean) {
    this.#manager = manager;
    this.#record = { ops: [], id: -1, name: null, onBackStack: false, reorderingAllowed };
  }

  /** Adds a fragment, with its view inside the container that has this id. */
  add(containerViewId: string, fragment: F, tag?: string | null): this;
  /** Adds a fragment that has no place in the layout. */
  add(fragment: F, tag: string | null): this;
  add(first: string | F, second: F | string | null, tag: string | null = null): this {
    if (typeof first === 'string') return this.#place('add', first, second, tag);
    return this.#place('add', null, first, (second ?? null) as string | null);
  }

  /** Removes every fragment in the container and adds this one. */
  replace(containerViewId: string, fragment: F, tag: string | null = null): this {
    return this.#place('replace', containerViewId, fragment, tag);
  }

  remove(fragment: F): this {
    return this.#change('remove', fragment);
  }

  hide(fragment: F): this {
    return this.#change('hide', fragment);
  }

  show(fragment: F): this {
    return this.#change('show', fragment);
  }

  /** Destroys the fragment's view and keeps the fragment, as the back stack does. */
  detach(fragment: F): this {
    return this.#change('detach', fragment);
  }

  /** Gives a detached fragment a new view. */
  attach(fragment: F): this {
    return this.#change('attach', fragment);
  }

  /** Has Back try this fragment's own back stack first. */
  setPrimaryNavigationFragment(fragment: F | null): this {
    if (fragment === null) return this.addOp({ command: 'setPrimary', fragment: null });
    return this.#change('setPrimary', fragment);
  }

  /** Lets Back undo this transaction. What it removes loses its view but is not destroyed. */
  addToBackStack(name: string | null = null): this {
    if (!this.#backStackAllowed) {
      throw new IllegalStateException(
        'This FragmentTransaction is not allowed to be added to the back stack.',
      );
    }
    this.#record.onBackStack = true;
    this.#record.name = name;
    return this;
  }

  isAddToBackStackAllowed(): boolean {
    return this.#backStackAllowed;
  }

  disallowAddToBackStack(): this {
    if (this.#record.onBackStack) {
      throw new IllegalStateException('This transaction is already being added to the back stack');
    }
    this.#backStackAllowed = false;
    return this;
  }

  /** Lets transactions that run together be merged, so that a fragment goes straight to where they leave it. */
  setReorderingAllowed(reorderingAllowed: boolean): this {
    this.#record.reorderingAllowed = reorderingAllowed;
    return this;
  }

  /** Runs `runnable` once the transaction has been applied. Such a transaction cannot go on the back stack. */
  runOnCommit(runnable: () => void): this {
    requireFunction('FragmentTransaction.runOnCommit', runnable);
    this.disallowAddToBackStack();
    this.#record.onCommit = [...(this.#record.onCommit ?? []), runnable];
    return this;
  }

  isEmpty(): boolean {
    return this.#record.ops.length === 0;
  }

  /** Applies the changes in a later message. It throws once the activity has saved its state. */
  commit(): number {
    return this.#enqueue(false);
  }

  /** As `commit`, but after the state has been saved the changes are made anyway, and may be lost. */
  commitAllowingStateLoss(): number {
    return this.#enqueue(true);
  }

  /** Applies the changes before returning. Android has it from API 24. */
  commitNow(): void {
    this.disallowAddToBackStack();
    this.#manager.execSingleAction(this.#record, false);
  }

  commitNowAllowingStateLoss(): void {
    this.disallowAddToBackStack();
    this.#manager.execSingleAction(this.#record, true);
  }

  /** @internal */
  protected addOp(op: Op<BaseRecord>): this {
    this.#record.ops = [...this.#record.ops, op];
    return this;
  }

  #change(command: Command, fragment: unknown): this {
    return this.addOp({ command, fragment: this.#manager.recordFor(command, fragment) });
  }

  #place(command: Command, containerId: string | null, fragment: unknown, tag: string | null): this {
    const f = this.#manager.recordFor(command, fragment);
    const settle = (what: string, was: string | null, now: string | null): string | null => {
      if (!was || !now || was === now) return now ?? was;
      throw new IllegalStateException(`Can't change ${what} of fragment ${fragment}: was ${was} now ${now}`);
    };
    f.tag = settle('tag', f.tag, tag);
    f.containerId = settle('container ID', f.containerId, containerId);
    f.manager = this.#manager;
    return this.addOp({ command, fragment: f });
  }

  #enqueue(allowStateLoss: boolean): number {
    if (this.#committed) throw new IllegalStateException('commit already called');
    this.#committed = true;
    if (this.#record.onBackStack) this.#record.id = this.#manager.backStack.allocateId();
    this.#manager.enqueueAction(this.#record, allowStateLoss);
    return this.#record.id;
  }
}
