import { isPlainObject } from '../../androidx/coroutines/equals.ts';
import { labelOf, nextSerial } from '../../androidx/platform.ts';

const DEEPEST = 8;
const MOST_PARTS = 12;

/** Marks a key that is an object's identity, which the next activity or process is unlikely to share. */
export const BY_IDENTITY = '\u0001';

const identities = new WeakMap<object, number>();

/** A text that equal keys share, and that is the same in the next process if Kotlin's `hashCode` would be. */
export function keyTextOf(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  const object = value as Record<string, unknown>;
  if (
    depth < DEEPEST &&
    (Array.isArray(value) || isPlainObject(value) || typeof object.equals === 'function')
  ) {
    const fields = Object.keys(object).sort();
    return `{${fields.map((field) => `${field}:${keyTextOf(object[field], depth + 1)}`)}}`;
  }
  if (typeof object.ordinal === 'function') return String(object);
  if (!identities.has(object)) identities.set(object, nextSerial('identity'));
  return `${BY_IDENTITY}${identities.get(object)}`;
}

/** 32-bit FNV-1a, carried on from `seed`. */
export function hashOf(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

/** A value as Kotlin would print it, cut short. It reads fields only, so it runs none of the app's code. */
export function textOf(value: unknown, depth = 0): string {
  if (typeof value === 'function') return 'Function';
  if (typeof value !== 'object' || value === null) return String(value);
  const name = labelOf(value) ?? (isPlainObject(value) ? '' : (value.constructor?.name ?? ''));
  if (labelOf(value) !== null || depth > 2) return name || '…';
  const list = (parts: string[], size: number): string =>
    [...parts, ...(size > MOST_PARTS ? ['…'] : [])].join(', ');
  if (Array.isArray(value)) {
    return `[${list(
      value.slice(0, MOST_PARTS).map((item) => textOf(item, depth + 1)),
      value.length,
    )}]`;
  }
  const keys = Object.keys(value);
  const fields = keys
    .slice(0, MOST_PARTS)
    .map((key) => `${key}=${textOf(Object.getOwnPropertyDescriptor(value, key)?.value, depth + 1)}`);
  return name && keys.length === 0 ? name : `${name}(${list(fields, keys.length)})`;
}
