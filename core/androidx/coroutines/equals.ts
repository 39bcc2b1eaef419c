const DEEPEST = 20;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Kotlin's `==`. An array stands for a List and an object literal for a data class. A class may define `equals`. */
export function equals(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a !== 'object' || a === null) return a === b || Object.is(a, b);
  if ('equals' in a && typeof a.equals === 'function') return Boolean(a.equals(b));
  if (a === b) return true;
  if (depth > DEEPEST) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => equals(item, b[i], depth + 1));
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && equals(a[key], b[key], depth + 1))
  );
}
