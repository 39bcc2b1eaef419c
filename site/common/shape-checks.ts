/** Small checks for data that comes from outside the page's own code: the sandbox, storage, links. */
export type Check = (value: unknown) => boolean;

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => Number.isFinite(value);
export const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isListOf<T>(value: unknown, check: ((item: unknown) => item is T) | Check): value is T[] {
  if (!Array.isArray(value)) return false;
  // Unlike `every`, this does not skip the holes of a sparse array.
  for (const item of value) if (!check(item)) return false;
  return true;
}

export function listOf(check: Check): Check {
  return (value) => isListOf(value, check);
}

export function isOneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function nullable(check: Check): Check {
  return (value) => value === null || check(value);
}

export function shape(fields: Readonly<Record<string, Check>>): Check {
  const checks = Object.entries(fields);
  return (value) => isRecord(value) && checks.every(([name, check]) => check(value[name]));
}

/** Checks an object once, however often it is shared. */
export function remembered(check: Check): Check {
  const good = new WeakSet<object>();
  return (value) => {
    if (!isRecord(value) || !(good.has(value) || check(value))) return false;
    good.add(value);
    return true;
  };
}
