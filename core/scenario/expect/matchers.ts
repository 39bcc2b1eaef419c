import { ScenarioError } from '../../common/errors.ts';
import type { Text } from '../../common/text.ts';
import { inspect } from '../format-value.ts';
import { deepEqual, deepMatch } from './equality.ts';
import type { Matchers } from './expect.ts';
import { claims, expectMessages, operands, sightings } from './expect-messages.ts';

export interface Verdict {
  readonly holds: boolean;
  /** What was asked. Called only on failure, since describing a value is slow. */
  readonly claim: () => Text;
  /** What was there instead, where the value alone would not say. */
  readonly seen?: () => Text;
}

type Rule = (actual: unknown, expected: unknown, option: unknown) => Verdict;

const LONGEST = 2000;

export function show(value: unknown): string {
  const text = inspect(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

function refuse(needed: Text, given: unknown): never {
  throw new ScenarioError(expectMessages.wrongOperand(needed, show(given)));
}

const number = (value: unknown): number =>
  typeof value === 'number' ? value : refuse(operands.number, value);

const rule =
  (claim: (expected: string) => Text, test: (actual: unknown, expected: unknown) => boolean): Rule =>
  (actual, expected) => ({ holds: test(actual, expected), claim: () => claim(show(expected)) });

const comparison = (claim: (expected: string) => Text, test: (a: number, b: number) => boolean): Rule =>
  rule(claim, (actual, expected) => test(number(actual), number(expected)));

const itemsOf = (value: unknown): unknown[] =>
  Array.isArray(value) || value instanceof Set ? [...value] : [];

function matches(text: unknown, pattern: unknown): boolean {
  if (typeof text !== 'string') return false;
  return pattern instanceof RegExp ? text.search(pattern) >= 0 : text.includes(String(pattern));
}

function toBe(actual: unknown, expected: unknown): Verdict {
  const holds = actual === expected || Object.is(actual, expected);
  const lookalike = (): boolean => !holds && deepEqual(actual, expected);
  return {
    holds,
    claim: () => claims.be(show(expected)),
    seen: () => (lookalike() ? sightings.lookalike : sightings.value)(show(actual)),
  };
}

function toHaveLength(actual: unknown, expected: unknown): Verdict {
  const length = (actual as { length?: unknown } | null | undefined)?.length;
  return {
    holds: length === number(expected),
    claim: () => claims.length(show(expected)),
    seen: typeof length === 'number' ? () => sightings.length(length, show(actual)) : undefined,
  };
}

function toBeInstanceOf(actual: unknown, type: unknown): Verdict {
  if (typeof type !== 'function') refuse(operands.class, type);
  return { holds: actual instanceof type, claim: () => claims.instance(type.name) };
}

function toThrow(body: unknown, expected: unknown): Verdict {
  if (typeof body !== 'function') refuse(operands.function, body);
  const wanted = typeof expected === 'function' ? expected.name : show(expected);
  const claim = (): Text => claims.throwing(expected === undefined ? null : wanted);
  try {
    body();
    return { holds: false, claim, seen: () => sightings.returned };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const holds =
      typeof expected === 'function' ? error instanceof expected : matches(message, expected ?? '');
    return { holds, claim, seen: () => sightings.threw(show(error)) };
  }
}

export const RULES: Readonly<Record<Exclude<keyof Matchers, 'not'>, Rule>> = {
  toBe,
  toEqual: rule(claims.equal, deepEqual),
  toStrictEqual: rule(claims.equal, (a, b) => deepEqual(a, b) && a?.constructor === b?.constructor),
  toMatchObject: rule(claims.match, deepMatch),
  toBeNull: (actual) => toBe(actual, null),
  toBeUndefined: (actual) => toBe(actual, undefined),
  toBeDefined: (actual) => ({ holds: actual !== undefined, claim: () => claims.defined }),
  toBeTruthy: (actual) => ({ holds: Boolean(actual), claim: () => claims.truthy }),
  toBeFalsy: (actual) => ({ holds: !actual, claim: () => claims.falsy }),
  toBeInstanceOf,
  toContain: rule(claims.contain, (actual, item) =>
    typeof actual === 'string' ? actual.includes(String(item)) : itemsOf(actual).includes(item),
  ),
  toContainEqual: rule(claims.contain, (actual, item) => itemsOf(actual).some((a) => deepEqual(a, item))),
  toHaveLength,
  toMatch: rule(claims.match, matches),
  toBeGreaterThan: comparison(claims.greater, (a, b) => a > b),
  toBeGreaterThanOrEqual: comparison(claims.atLeast, (a, b) => a >= b),
  toBeLessThan: comparison(claims.less, (a, b) => a < b),
  toBeLessThanOrEqual: comparison(claims.atMost, (a, b) => a <= b),
  toBeCloseTo: (actual, expected, digits = 2) => ({
    holds: Math.abs(number(actual) - number(expected)) < 10 ** -number(digits) / 2,
    claim: () => claims.close(show(expected)),
  }),
  toThrow,
};
