// Where a composable was called from. Compiled code says so itself, with `CallFrame`s. Code that
// imports the library directly has not been through our compiler, so there the engine's stack is read.

import { siteFromStack } from './stack.ts';

/** One call that is under way within a group. */
export class CallFrame {
  readonly parent: CallFrame | null;
  /** The calls that led here, or `null` in content whose calls have not announced themselves. */
  readonly site: string | null;
  /** The same, and which turn of a loop this is. */
  readonly path: string;
  #counts: Map<string | number, number> | null = null;
  #made = 0;

  constructor(parent: CallFrame | null, site: string | null, turn = 0) {
    this.parent = parent;
    this.site = site;
    this.path = site === null ? '' : `${site}.${turn}`;
  }

  enter(id: number): CallFrame {
    return new CallFrame(this, `${this.path}/${id}`, this.#count(id));
  }

  /** Tells a group apart from all the others that this group's code makes. */
  nextKey(): string {
    if (this.site !== null) return `${this.path}:${this.#made++}`;
    const site = siteFromStack(this.nextKey);
    return `${site}.${this.#count(site)}`;
  }

  /** For a group with nothing to remember, which is not worth reading the stack for. */
  nextPlainKey(kind: string): string {
    return `${this.path}${kind}${this.#made++}`;
  }

  /** For `key`: the value takes the place of the turn of the loop. */
  keyFor(value: string): string {
    const key = `${this.site ?? siteFromStack(this.keyFor)}=${value}`;
    return `${key}.${(this.parent ?? this).#count(key)}`;
  }

  #count(site: string | number): number {
    this.#counts ??= new Map();
    const count = this.#counts.get(site) ?? 0;
    this.#counts.set(site, count + 1);
    return count;
  }
}
