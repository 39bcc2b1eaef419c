import { equals } from '../../androidx/coroutines/equals.ts';
import { Flow } from '../../androidx/coroutines/flow.ts';
import { Signal } from '../../androidx/coroutines/suspension.ts';
import { javaClass } from '../../androidx/platform.ts';
import { lambdaOf, refuse } from '../arguments.ts';
import {
  forgetReads,
  observeReads,
  type Reader,
  type Readers,
  readersOf,
  recordWrite,
} from './observation.ts';

/** A value whose readers are recomposed when it changes. */
export interface State<T> {
  readonly value: T;
  getValue(): T;
}

/** State that can be set: `count.value++`. */
export interface MutableState<T> extends State<T> {
  value: T;
  setValue(value: T): void;
}

/** Says whether a new value counts as the same. */
export type SnapshotMutationPolicy = (a: unknown, b: unknown) => boolean;

const never: SnapshotMutationPolicy = () => false;

/** The default: arrays and object literals are compared by content, as Kotlin's lists and data classes are. */
export const structuralEqualityPolicy = (): SnapshotMutationPolicy => equals;
export const referentialEqualityPolicy = (): SnapshotMutationPolicy => Object.is;
export const neverEqualPolicy = (): SnapshotMutationPolicy => never;

/** It is Parcelable, so its fields are not private: Binder must be able to copy them. */
export class SnapshotMutableState<T> implements MutableState<T> {
  current: T;
  declare readonly policy?: SnapshotMutationPolicy;

  constructor(value: T, policy: SnapshotMutationPolicy = equals) {
    this.current = value;
    if (policy !== equals) this.policy = policy;
    readersOf(this);
  }

  get value(): T {
    return this.getValue();
  }

  set value(value: T) {
    this.setValue(value);
  }

  get intValue(): T {
    return this.getValue();
  }

  set intValue(value: T) {
    this.setValue(value);
  }

  getValue(): T {
    readersOf(this).recordRead();
    return this.current;
  }

  setValue(value: T): void {
    if ((this.policy ?? equals)(this.current, value)) return;
    this.current = value;
    recordWrite(this);
  }

  toString(): string {
    return `MutableState(value=${this.current})`;
  }
}

/** Makes state. Wrap it in `remember`, or each recomposition makes it afresh. */
export function mutableStateOf<T>(value: T, policy: SnapshotMutationPolicy = equals): MutableState<T> {
  if (typeof policy !== 'function') refuse('mutableStateOf', 'mutableStateOf(0, neverEqualPolicy())', policy);
  return new SnapshotMutableState(value, policy);
}

export const mutableIntStateOf: (value: number) => MutableState<number> & { intValue: number } = (value) =>
  new SnapshotMutableState(value);

export class DerivedState<T> implements State<T>, Reader {
  readonly reads = new Set<Readers>();
  current: T | undefined;
  readonly #calculate: () => T;
  #stale = true;
  #version = 0;

  constructor(calculate: () => T) {
    this.#calculate = calculate;
    readersOf(this);
  }

  get value(): T {
    return this.getValue();
  }

  getValue(): T {
    readersOf(this).recordRead();
    this.#refresh();
    return this.current as T;
  }

  invalidate(): void {
    if (this.#stale) return;
    const seen = this.#version;
    this.#stale = true;
    readersOf(this).invalidateAll(() => this.#refresh() !== seen);
  }

  #refresh(): number {
    if (!this.#stale) return this.#version;
    const value = observeReads(this, this.#calculate);
    this.#stale = false;
    if (!equals(this.current, value)) this.#version++;
    this.current = value;
    return this.#version;
  }
}

/** State that is calculated from other state. Its readers are recomposed only when the result changes. */
export function derivedStateOf<T>(calculate: () => T): State<T> {
  lambdaOf('derivedStateOf', 'derivedStateOf(() => count.value > 0)', [calculate]);
  return new DerivedState(calculate);
}

/** A flow of what `read` returns, each time that the state behind it makes that change. */
export function snapshotFlow<T>(read: () => T): Flow<T> {
  lambdaOf('snapshotFlow', 'snapshotFlow(() => count.value)', [read]);
  return new Flow<T>(function* (emit) {
    const changed = new Signal();
    let stale = false;
    const invalidate = (): void => {
      stale = true;
      changed.notifyAll();
    };
    const reader: Reader = { reads: new Set(), invalidate };
    try {
      for (;;) {
        stale = false;
        yield emit(observeReads(reader, read));
        yield changed.waitUntil(() => stale);
      }
    } finally {
      forgetReads(reader);
    }
  }).distinctUntilChanged();
}

javaClass(SnapshotMutableState, 'androidx.compose.runtime.ParcelableSnapshotMutableState');
javaClass(DerivedState, 'androidx.compose.runtime.DerivedSnapshotState');
