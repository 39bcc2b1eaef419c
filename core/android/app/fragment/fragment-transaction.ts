import { ScenarioError } from '../../../common/errors.ts';
import { quote } from '../../../common/suggest.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { traceCalls } from '../../os/tracing.ts';
import { Fragment } from './fragment.ts';
import type { FragmentManager } from './fragment-manager.ts';
import type { FragmentRecord } from './fragment-record.ts';
import type { Command, Op } from './fragment-store.ts';
import { messages } from './messages.ts';

/** Changes to an activity's fragments that are applied together: `beginTransaction().add(…).commit()`. */
export class FragmentTransaction {
  readonly #manager: FragmentManager;
  readonly #ops: { command: Command | 'replace'; fragment: FragmentRecord }[] = [];
  #backStack: { name: string | null } | null = null;
  #committed = false;

  /** @internal */
  constructor(manager: FragmentManager) {
    this.#manager = manager;
  }

  /** Adds a fragment, with its view inside the container that has this id. */
  add(containerViewId: string, fragment: Fragment, tag?: string | null): this;
  /** Adds a fragment that has no place in the layout. */
  add(fragment: Fragment, tag: string | null): this;
  add(first: string | Fragment, second: Fragment | string | null, tag: string | null = null): this {
    if (typeof first === 'string') return this.#place('add', first, second, tag);
    return this.#place('add', null, first, second as string | null);
  }

  /** Removes every fragment in the container and adds this one. */
  replace(containerViewId: string, fragment: Fragment, tag: string | null = null): this {
    return this.#place('replace', containerViewId, fragment, tag);
  }

  remove(fragment: Fragment): this {
    this.#addOp('remove', fragment);
    return this;
  }

  hide(fragment: Fragment): this {
    this.#addOp('hide', fragment);
    return this;
  }

  show(fragment: Fragment): this {
    this.#addOp('show', fragment);
    return this;
  }

  /** Lets Back undo this transaction. What it removes loses its view but is not destroyed. */
  addToBackStack(name: string | null = null): this {
    this.#backStack = { name };
    return this;
  }

  isEmpty(): boolean {
    return this.#ops.length === 0;
  }

  /** Applies the changes in a later message. It throws once the activity has saved its state. */
  commit(): void {
    this.#enqueue(false);
  }

  /** As `commit`, but after the state has been saved the changes are made anyway, and may be lost. */
  commitAllowingStateLoss(): void {
    this.#enqueue(true);
  }

  /** Applies the changes before returning. Android has it from API 24. */
  commitNow(): void {
    this.#executeNow(false);
  }

  commitNowAllowingStateLoss(): void {
    this.#executeNow(true);
  }

  #addOp(command: Command | 'replace', fragment: unknown): FragmentRecord {
    if (!(fragment instanceof Fragment)) {
      throw new ScenarioError(messages.notFragment(`FragmentTransaction.${command}`, quote(fragment)));
    }
    const f = Fragment.recordOf(fragment);
    this.#ops.push({ command, fragment: f });
    return f;
  }

  #place(
    command: 'add' | 'replace',
    containerId: string | null,
    fragment: unknown,
    tag: string | null,
  ): this {
    const f = this.#addOp(command, fragment);
    const settle = (what: string, was: string | null, now: string | null): string | null => {
      if (!was || !now || was === now) return now ?? was;
      throw new IllegalStateException(`Can't change ${what} of fragment ${fragment}: was ${was} now ${now}`);
    };
    f.tag = settle('tag', f.tag, tag);
    f.containerId = settle('container ID', f.containerId, containerId);
    f.manager = this.#manager;
    return this;
  }

  #enqueue(allowStateLoss: boolean): void {
    if (this.#committed) throw new IllegalStateException('commit already called');
    this.#committed = true;
    this.#manager.enqueueAction(() => this.#run(), allowStateLoss);
  }

  #executeNow(allowStateLoss: boolean): void {
    if (this.#backStack)
      throw new IllegalStateException('This transaction is already being added to the back stack');
    this.#manager.execSingleAction(() => this.#run(), allowStateLoss);
  }

  #run(): void {
    const ops = this.#expandOps();
    if (this.#backStack) this.#manager.pushBackStack({ name: this.#backStack.name, ops });
    this.#manager.executeOps(ops);
  }

  /** Turns each replace into removes and an add, which Back can undo one by one. */
  #expandOps(): Op[] {
    const added = new Set(this.#manager.store.added);
    return this.#ops.flatMap(({ command, fragment }) => {
      const ops = command === 'replace' ? replacing(fragment, added) : [{ command, fragment }];
      for (const op of ops) {
        if (op.command === 'add') added.add(op.fragment);
        if (op.command === 'remove') added.delete(op.fragment);
      }
      return ops;
    });
  }
}

function replacing(fragment: FragmentRecord, added: ReadonlySet<FragmentRecord>): Op[] {
  const others = [...added].filter((f) => f !== fragment && f.containerId === fragment.containerId);
  const removes = others.reverse().map((f): Op => ({ command: 'remove', fragment: f }));
  return added.has(fragment) ? removes : [...removes, { command: 'add', fragment }];
}

traceCalls(FragmentTransaction, 'BackStackRecord', ['commit', 'commitAllowingStateLoss', 'commitNow']);
