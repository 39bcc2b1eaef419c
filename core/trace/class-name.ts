import type { Library } from './events.ts';

interface Class {
  readonly name: string;
}

const aliases = new WeakMap<Class, string>();

/** The classes that a library declares, as opposed to the platform or the app. */
export const libraryClasses: WeakMap<object, Library> = new WeakMap();

/** What the trace calls a class. */
export function traceNameOf(type: Class): string {
  return aliases.get(type) ?? type.name;
}

/** The class whose version of `method` a call on `target` would run. */
export function declaringClass(target: object, method: string): Class | undefined {
  let owner: object | null = target;
  while (owner && !Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
  return owner?.constructor;
}

/** A factory can make classes with one name, or none. Each gets its own: `Spy`, `Spy$2`, `Anonymous`. */
export function nameApart(types: readonly Class[]): void {
  const taken = new Set<string>();
  for (const type of types) {
    const base = type.name || 'Anonymous';
    let name = traceNameOf(type) || base;
    for (let n = 2; taken.has(name); n++) name = `${base}$${n}`;
    taken.add(name);
    aliases.set(type, name);
  }
}
