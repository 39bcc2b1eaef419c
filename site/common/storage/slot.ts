import type { Text } from '../../../core/common/text.ts';
import { isRecord } from '../shape-checks.ts';
import { askToPersist } from './persist.ts';
import { strings } from './strings.ts';

const VERSION = 1;
const PREFIX = 'relaunch:';

export interface Loaded<T> {
  readonly value: T | null;
  /** Why there is no value although something is, or might be, stored. */
  readonly problem: Text | null;
}

/** One versioned JSON value in local storage. It never throws, and never overwrites what it cannot read. */
export class Slot<T extends object> {
  readonly #key: string;
  readonly #backup: string;
  readonly #parse: (stored: Record<string, unknown>) => T | null;

  constructor(name: string, parse: (stored: Record<string, unknown>) => T | null) {
    this.#key = `${PREFIX}${name}`;
    this.#backup = `${PREFIX}unreadable:${name}`;
    this.#parse = parse;
  }

  load(): Loaded<T> {
    try {
      return this.#decode(localStorage.getItem(this.#key));
    } catch {
      return { value: null, problem: strings.blocked };
    }
  }

  /** Stores the value, or empties the slot for `null`. Returns what went wrong, if anything. */
  save(value: T | null): Text | null {
    try {
      const old = localStorage.getItem(this.#key);
      if (old !== null && this.#decode(old).problem) localStorage.setItem(this.#backup, old);
      if (value) localStorage.setItem(this.#key, JSON.stringify({ version: VERSION, ...value }));
      else localStorage.removeItem(this.#key);
      askToPersist();
      return null;
    } catch (error) {
      return (error as Error | null)?.name === 'QuotaExceededError' ? strings.full : strings.blocked;
    }
  }

  #decode(text: string | null): Loaded<T> {
    if (text === null) return { value: null, problem: null };
    const stored = parseObject(text);
    if (Number(stored?.version) > VERSION) return { value: null, problem: strings.newer(this.#backup) };
    const value = stored?.version === VERSION ? this.#parse(stored) : null;
    return { value, problem: value ? null : strings.corrupt(this.#backup) };
  }
}

/** What follows `start` in the name of each slot that holds something. */
export function namesAfter(start: string): string[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    return keys.flatMap((key) => (key.startsWith(PREFIX + start) ? key.slice((PREFIX + start).length) : []));
  } catch {
    return [];
  }
}

export function parseObject(text: string): Record<string, unknown> | null {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : null;
  } catch {
    return null;
  }
}
