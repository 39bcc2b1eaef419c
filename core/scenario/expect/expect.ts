import { ScenarioError } from '../../common/errors.ts';
import { oneOf } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { expectMessages, sightings } from './expect-messages.ts';
import { RULES, show } from './matchers.ts';

/** What can be asked of the value given to `expect`. A matcher that does not hold ends the scenario. */
export interface Matchers {
  /** The same matchers, asking for the opposite. */
  readonly not: Matchers;
  /** The same primitive value, or the very same object. */
  toBe(expected: unknown): void;
  /** The same content, at any depth. */
  toEqual(expected: unknown): void;
  /** The same content and the same class. */
  toStrictEqual(expected: unknown): void;
  /** Has at least these properties, with equal values. */
  toMatchObject(expected: object): void;
  /** Is `null`. */
  toBeNull(): void;
  /** Is `undefined`. */
  toBeUndefined(): void;
  /** Is anything but `undefined`. */
  toBeDefined(): void;
  /** Counts as true in an `if`. */
  toBeTruthy(): void;
  /** Counts as false in an `if`. */
  toBeFalsy(): void;
  /** Is an instance of this class or of a subclass. */
  toBeInstanceOf(type: abstract new (...args: never[]) => unknown): void;
  /** A string has this substring, or an array or set has this very item. */
  toContain(item: unknown): void;
  /** An array or set has an item with this content. */
  toContainEqual(item: unknown): void;
  /** A string or array has this length. */
  toHaveLength(length: number): void;
  /** A string matches this pattern, or has this substring. */
  toMatch(pattern: RegExp | string): void;
  /** A number is above this one. */
  toBeGreaterThan(bound: number): void;
  /** A number is this one or above. */
  toBeGreaterThanOrEqual(bound: number): void;
  /** A number is below this one. */
  toBeLessThan(bound: number): void;
  /** A number is this one or below. */
  toBeLessThanOrEqual(bound: number): void;
  /** A number equals this one to `digits` decimal places, 2 by default. */
  toBeCloseTo(expected: number, digits?: number): void;
  /** A function throws: anything, an error with this in its message, or an error of this class. */
  toThrow(expected?: RegExp | string | (abstract new (...args: never[]) => unknown)): void;
}

/** @internal */
export class ExpectationError extends ScenarioError {
  override name = 'ExpectationError';
}

/** @internal Hears of each expectation: `null` if it held. */
export type Judge = (failure: ExpectationError | null) => void;

const NAMES = Object.keys(RULES) as (keyof typeof RULES)[];

function matchers(judge: Judge, actual: unknown, label: Text | null, negated: boolean): Matchers {
  // A proxy, so that a misspelt matcher is refused with the nearest name.
  return new Proxy({} as Matchers, {
    get(_, name: string | symbol): unknown {
      if (typeof name === 'symbol') return undefined;
      if (name === 'not') return matchers(judge, actual, label, !negated);
      const rule = RULES[oneOf(expectMessages.matcher, name, NAMES)];
      return (expected: unknown, option: unknown): void => {
        const { holds, claim, seen = () => sightings.value(show(actual)) } = rule(actual, expected, option);
        const failed = holds === negated;
        judge(failed ? new ExpectationError(expectMessages.failed(label, negated, claim(), seen())) : null);
      };
    },
  });
}

/** @internal */
export function expectWith(judge: Judge, actual: unknown, what?: string | Text): Matchers {
  const label = typeof what === 'string' ? { en: what, 'zh-cn': what } : what;
  return matchers(judge, actual, label ?? null, false);
}

function raise(failure: ExpectationError | null): void {
  if (failure) throw failure;
}

/**
 * States what should be true: `expect(phone.text('label')).toBe('1')`.
 * `what` names the value in the failure's message.
 */
export function expect(actual: unknown, what?: string | Text): Matchers {
  return expectWith(raise, actual, what);
}
