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
    return this.toList()[this.#checked(index, this.current.length - 1)];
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
    if (args.length === 1) this.#splice(size, 0, args);
    else this.#splice(this.#checked(args[0], size), 0, [args[1]]);
  }

  addAll(items: Iterable<T>): void {
    this.#splice(this.current.length, 0, [...items]);
  }

  set(index: number, item: T): void {
    this.#splice(this.#checked(index, this.current.length - 1), 1, [item]);
  }

  remove(item: T): boolean {
    const index = this.current.findIndex((other) => equals(other, item));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): T {
    const item = this.current[this.#checked(index, this.current.length - 1)];
    this.#splice(index, 1, []);
    return item;
  }

  clear(): void {
    this.#splice(0, this.current.length, []);
  }

  #splice(index: number, removed: number, added: readonly T[]): void {
    if (removed === 0 && added.length === 0) return;
    this.current = [...this.current.slice(0, index), ...added, ...this.current.slice(index + removed)];
    recordWrite(this);
  }

  #checked(index: number, last: number): number {
    if (Number.isInteger(index) && index >= 0 && index <= last) return index;
    throw new IndexOutOfBoundsException(`index: ${index}, size: ${this.current.length}`);
  }
}

export function mutableStateListOf<T>(...items: T[]): SnapshotStateList<T> {
  return new SnapshotStateList(items);
}

javaClass(SnapshotStateList, 'androidx.compose.runtime.snapshots.SnapshotStateList');
