import { describeThrowable } from '../android/os/throwable.ts';
import { labelOf } from '../android/os/tracing.ts';

const MOST_DEPTH = 4;
const MOST_ITEMS = 100;

function list(items: readonly unknown[], show: (item: unknown) => string): string {
  const shown = items.slice(0, MOST_ITEMS).map(show);
  if (items.length > MOST_ITEMS) shown.push(`… ${items.length - MOST_ITEMS} more`);
  return shown.join(', ');
}

function describeObject(value: object, show: (item: unknown) => string): string {
  if (Array.isArray(value)) return `[${list(value, show)}]`;
  if (value instanceof Set) return `Set {${list([...value], show)}}`;
  if (value instanceof Map) {
    return `Map {${list([...value.keys()], (key) => `${show(key)} => ${show(value.get(key))}`)}}`;
  }
  if (typeof value.toString === 'function' && value.toString !== Object.prototype.toString) {
    return String(value);
  }
  const name = value.constructor?.name;
  const fields = list(Object.keys(value), (key) => `${key}: ${show(Reflect.get(value, key as string))}`);
  return labelOf(value) ?? `${name && name !== 'Object' ? `${name} ` : ''}${fields ? `{ ${fields} }` : '{}'}`;
}

function describe(value: unknown, outer: readonly object[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[${value.name || 'function'}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Error) return describeThrowable(value);
  if (outer.includes(value)) return '[circular]';
  if (outer.length >= MOST_DEPTH) return Array.isArray(value) ? '[…]' : '{…}';
  return describeObject(value, (item) => describe(item, [...outer, value]));
}

/** Any value on one line, the same in every JavaScript engine. An object's own `toString` is respected. */
export function inspect(value: unknown): string {
  try {
    return describe(value, []);
  } catch {
    return '[unprintable]';
  }
}
