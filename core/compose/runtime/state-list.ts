import { equals } from '../../androidx/coroutines/equals.ts';
import { IndexOutOfBoundsException, javaClass } from '../../androidx/platform.ts';
import { readersOf, recordWrite } from './observation.ts';

/** A list whose readers are recomposed when it changes. `rememberSaveable` can save one. */
export class SnapshotStateList<T> {
  /** @internal Replaced on each change, and not private, so that Binder can copy it. */
  current: readonly T[];

  /** @internal */
  constructor(items: readonly T[]) {
    this.current = items;
    readersOf(this);
  }

  get size(): number {
    return this.toList().length;
  }

  /** Its items now, as an array that later changes leave alone. */
  toList(): readonly T[] {
    readersOf(this).recordRead();
    return this.current;
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  get(index: number): T {
    return this.toList()[checked(this, index)];
  }

  indexOf(item: T): number {
    return this.toList().findIndex((other) => equals(other, item));
  }

  contains(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  forEach(action: (item: T, index: number) => void): void {
    this.toList().forEach(action);
  }

  map<R>(transform: (item: T, index: number) => R): R[] {
    return this.toList().map(transform);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.toList()[Symbol.iterator]();
  }

  add(...args: [item: T] | [index: number, item: T]): void {
    const size = this.current.length;
    if (args.length === 1) splice(this, size, 0, args);
    else splice(this, checked(this, args[0], 1), 0, [args[1]]);
  }

  addAll(items: Iterable<T>): void {
    splice(this, this.current.length, 0, [...items]);
  }

  set(index: number, item: T): void {
    splice(this, checked(this, index), 1, [item]);
  }

  remove(item: T): boolean {
    const index = this.current.findIndex((other) => equals(other, item));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): T {
    const item = this.current[checked(this, index)];
    splice(this, index, 1, []);
    return item;
  }

  clear(): void {
    splice(this, 0, this.current.length, []);
  }
}

// A copy that Binder has made would lack private methods.
function splice<T>(list: SnapshotStateList<T>, index: number, removed: number, added: readonly T[]): void {
  if (removed === 0 && added.length === 0) return;
  list.current = [...list.current.slice(0, index), ...added, ...list.current.slice(index + removed)];
  recordWrite(list);
}

function checked<T>({ current }: SnapshotStateList<T>, index: number, beyondEnd = 0): number {
  if (Number.isInteger(index) && index >= 0 && index < current.length + beyondEnd) return index;
  throw new IndexOutOfBoundsException(`index: ${index}, size: ${current.length}`);
}

export function mutableStateListOf<T>(...items: T[]): SnapshotStateList<T> {
  return new SnapshotStateList(items);
}

javaClass(SnapshotStateList, 'androidx.compose.runtime.snapshots.SnapshotStateList');
