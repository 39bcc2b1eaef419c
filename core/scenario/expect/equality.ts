const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const definedKeys = (value: object): string[] =>
  Object.keys(value).filter((key) => Reflect.get(value, key) !== undefined);

function compare(actual: unknown, expected: unknown, partly: boolean, outer: readonly object[]): boolean {
  if (Object.is(actual, expected)) return true;
  if (!isObject(actual) || !isObject(expected)) return actual === expected;
  if (outer.includes(expected)) return true;
  const same = (a: unknown, b: unknown): boolean => compare(a, b, partly, [...outer, expected]);
  if (Array.isArray(actual) || Array.isArray(expected)) {
    if (!Array.isArray(actual) || !Array.isArray(expected)) return false;
    return actual.length === expected.length && actual.every((item, index) => same(item, expected[index]));
  }
  if (actual instanceof Set || actual instanceof Map) {
    if (actual.constructor !== expected.constructor) return false;
    const others = [...(expected as Iterable<unknown>)];
    return actual.size === others.length && [...actual].every((a) => others.some((b) => same(a, b)));
  }
  const keys = definedKeys(expected);
  if (!partly) {
    // Private state is out of reach, so objects that hold it are told apart by `equals` or by their text.
    if ('equals' in actual && typeof actual.equals === 'function') return actual.equals(expected) === true;
    if (keys.length !== definedKeys(actual).length || textOf(actual) !== textOf(expected)) return false;
  }
  return keys.every((key) => same(Reflect.get(actual, key), Reflect.get(expected, key)));
}

function textOf(value: object): string {
  return typeof value.toString === 'function' ? value.toString() : '[object Object]';
}

/** Equality by content. Properties that are `undefined` count as absent. */
export const deepEqual = (actual: unknown, expected: unknown): boolean =>
  compare(actual, expected, false, []);

/** Like `deepEqual`, but `actual` may have more properties, at any depth. */
export const deepMatch = (actual: unknown, expected: unknown): boolean => compare(actual, expected, true, []);
