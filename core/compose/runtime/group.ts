import type { View } from '../../androidx/platform.ts';
import type { Reader, Readers } from './observation.ts';
import { BY_IDENTITY, hashOf } from './values.ts';

/** A remembered value that has these methods is told when it enters and leaves the composition. */
export interface RememberObserver {
  onRemembered(): void;
  onForgotten(): void;
}

export interface Survival {
  readonly relaunch: boolean;
  readonly processDeath: boolean;
}

/** What one call site remembers. */
export interface Slot<T = unknown> {
  readonly keys: readonly unknown[];
  readonly value: T;
  /** Its row in the State panel. A library's own bookkeeping has none. */
  readonly shown?: Shown<T>;
}

export interface Shown<T> {
  readonly call: string;
  /** For a value that the app has not given to a variable. */
  readonly name?: string;
  /** The part of the slot that the app knows. An effect has none. */
  value?(held: T): unknown;
  survives?(held: T, group: Group): Survival;
}

/** A function that can be run again by itself, and skipped when its arguments are the same. */
export interface Restart {
  readonly body: () => unknown;
  readonly inputs: readonly unknown[] | null;
}

/** A place in the composition: one call of a composable, with what that call has made. */
export class Group {
  parent: Group | null;
  readonly key: string;
  /** What the trace and the State panel call it. */
  name: string | null = null;
  children: readonly Group[] = [];
  slot: Slot | null = null;
  view: View | null = null;
  scope: RecomposeScope | null = null;
  /** The values that it provides, by CompositionLocal. */
  locals: Map<object, { value: unknown }> | null = null;
  /** Whether it, or a group inside it, must be looked at in the next pass. */
  dirty = false;
  /** The latest pass that called it. */
  pass = 0;
  /** The groups inside it that this pass has dropped, in their old order. */
  dropped: Group[] | null = null;
  /** Content that can move has an identity that owes nothing to where it is. */
  movable = false;
  #hash: number | null = null;

  constructor(parent: Group | null, key: string) {
    this.parent = parent;
    this.key = key;
  }

  get traceLabel(): string {
    return this.name ?? 'content';
  }

  /** The composite key hash: the same place has the same one in the next activity and the next process. */
  get hash(): number {
    this.#hash ??= this.movable ? 0 : hashOf(this.key, this.parent?.hash);
    return this.#hash;
  }

  get hasStableHash(): boolean {
    return this.movable || (!this.key.includes(BY_IDENTITY) && (this.parent?.hasStableHash ?? true));
  }

  /** Its children, less any movable content that has gone elsewhere. */
  get ownChildren(): readonly Group[] {
    return this.children.filter((child) => child.parent === this);
  }
}

/** The part of a group that reads state, and so is run again when the state changes. */
export class RecomposeScope implements Reader {
  readonly reads = new Set<Readers>();
  restart: Restart;
  /** A function with a result cannot run without its caller. */
  returnsValue = false;
  readonly #group: Group;
  readonly #onInvalid: () => void;
  readonly #causes = new Map<Readers, (() => boolean) | undefined>();

  constructor(group: Group, restart: Restart, onInvalid: () => void) {
    this.#group = group;
    this.restart = restart;
    this.#onInvalid = onInvalid;
  }

  get mayBeInvalid(): boolean {
    return this.#causes.size > 0;
  }

  invalidate(cause: Readers, hasChanged?: () => boolean): void {
    let recorded = false;
    for (let group: Group | null = this.#group; group; group = group.parent) {
      group.dirty = true;
      if (recorded || !group.scope || group.scope.returnsValue) continue;
      if (!group.scope.#causes.has(cause)) group.scope.#causes.set(cause, hasChanged);
      recorded = true;
    }
    this.#onInvalid();
  }

  /** The state that has changed since it ran. Asking makes it valid again. */
  takeCauses(): Readers[] {
    if (this.#causes.size === 0) return [];
    const causes = [...this.#causes];
    this.#causes.clear();
    return causes.flatMap(([cause, hasChanged]) => (hasChanged?.() === false ? [] : [cause]));
  }
}
