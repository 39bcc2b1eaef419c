import { touch } from '../../androidx/platform.ts';
import { callerOfRuntime } from './stack.ts';

/** Something that must hear when state that it has read changes. */
export interface Reader {
  readonly reads: Set<Readers>;
  /** With `hasChanged`, it is not yet certain: derived state may come out the same. */
  invalidate(cause: Readers, hasChanged?: () => boolean): void;
}

const MANY_WRITES = 20;

let reader: Reader | null = null;
let variable: string | null = null;

/** Whoever has read one state object. */
export class Readers {
  /** What the trace calls the state: its variable, where the compiler could tell. */
  name: string | null = variable;
  readonly #all = new Set<Reader>();
  #writes = 0;

  recordRead(): void {
    if (!reader) return;
    this.#all.add(reader);
    reader.reads.add(this);
  }

  /** State with no name that keeps changing is named after the line that changes it. */
  recordWrite(): void {
    if (++this.#writes === MANY_WRITES) this.name ??= `MutableState set at ${callerOfRuntime()}`;
    this.invalidateAll();
  }

  invalidateAll(hasChanged?: () => boolean): void {
    for (const one of [...this.#all]) one.invalidate(this, hasChanged);
  }

  remove(one: Reader): void {
    this.#all.delete(one);
  }
}

// Kept off the state objects, so that one that is copied into another process has only its value.
const readersByState = new WeakMap<object, Readers>();

export function readersOf(state: object): Readers {
  const readers = readersByState.get(state) ?? new Readers();
  readersByState.set(state, readers);
  return readers;
}

let writes = 0;

export function recordWrite(state: object): void {
  writes++;
  touch('apps');
  readersOf(state).recordWrite();
}

/** Changes whenever any state does. */
export const writeCount = (): number => writes;

export function forgetReads(one: Reader): void {
  for (const readers of one.reads) readers.remove(one);
  one.reads.clear();
}

/** Runs `body`, and makes what it reads all that `one` depends on. */
export function observeReads<T>(one: Reader | null, body: () => T): T {
  const outer = reader;
  if (one) forgetReads(one);
  reader = one;
  try {
    return body();
  } finally {
    reader = outer;
  }
}

/** The variable that the running call's result is for. */
export const currentVariable = (): string | null => variable;

/** Returns the one before. */
export function setVariable(name: string | null): string | null {
  const outer = variable;
  variable = name;
  return outer;
}
