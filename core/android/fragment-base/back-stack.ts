import { IndexOutOfBoundsException } from '../os/exceptions.ts';
import type { BaseRecord } from './base-record.ts';
import { type BackStackRecord, bumpBackStackNesting, type Op, type Step } from './operations.ts';

/** How far to pop: one entry, or back to the newest with this name or id. */
export interface Pop {
  readonly to: string | number | null;
  readonly inclusive: boolean;
}

/** A transaction as it is saved, with `K` in place of each fragment. */
export type SavedTransaction<K> = Pick<BackStackRecord<K>, 'ops' | 'id' | 'name' | 'reorderingAllowed'>;

export function mapOps<A, B>(ops: readonly Op<A>[], convert: (fragment: A) => B): Op<B>[] {
  return ops.map(({ fragment, removed, limit, ...rest }) => ({
    ...rest,
    fragment: fragment === null ? null : convert(fragment),
    ...(limit && { limit: { ...limit } }),
    ...(removed && { removed: removed.map(convert) }),
  }));
}

/** The transactions that can be undone, oldest first. It holds transactions, not fragments. */
export class BackStack<R extends BaseRecord> {
  entries: BackStackRecord<R>[] = [];
  nextId = 0;
  readonly #freeIds: number[] = [];

  entryAt(index: number): BackStackRecord<R> {
    const { length } = this.entries;
    if (index in this.entries) return this.entries[index];
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
  }

  allocateId(): number {
    return this.#freeIds.pop() ?? this.nextId++;
  }

  freeId(id: number): void {
    this.#freeIds.push(id);
  }

  /** Takes entries off the stack, and returns the steps that undo them, newest first. */
  pop(pop: Pop): Step<R>[] {
    return this.entries
      .splice(this.#countKept(pop))
      .reverse()
      .map((record) => ({ record, pop: true }));
  }

  save<K>(keyOf: (f: R) => K): SavedTransaction<K>[] {
    return this.entries.map(({ ops, id, name, reorderingAllowed }) => {
      return { ops: mapOps(ops, keyOf), id, name, reorderingAllowed };
    });
  }

  restore<K>(saved: readonly SavedTransaction<K>[], find: (key: K) => R): void {
    this.entries = saved.map((entry) => ({ ...entry, ops: mapOps(entry.ops, find), onBackStack: true }));
    this.nextId = Math.max(-1, ...saved.map(({ id }) => id)) + 1;
    for (const record of this.entries) bumpBackStackNesting({ record, pop: false });
  }

  #countKept({ to, inclusive }: Pop): number {
    const { entries } = this;
    if (to === null) return inclusive ? 0 : Math.max(entries.length - 1, 0);
    const matches = entries.map(({ name, id }) => name === to || id === to);
    let kept = matches.lastIndexOf(true) + 1;
    if (kept === 0) return entries.length;
    while (inclusive && matches[kept - 1]) kept--;
    return kept;
  }
}
