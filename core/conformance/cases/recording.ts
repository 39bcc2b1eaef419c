// What the cases share. It is compiled afresh for each case, so nothing here outlives one.

type Method = (this: unknown, ...args: unknown[]) => unknown;
interface Class {
  readonly name: string;
  readonly prototype: object;
}

export const LIFE: readonly string[] = [
  'onCreate',
  'onRestart',
  'onStart',
  'onResume',
  'onPause',
  'onStop',
  'onDestroy',
];
export const TOP = 'onTopResumedActivityChanged';

/** Calls of watched methods, as `Class.name`, or `Class.name(true)` if the first argument is a boolean. */
export const log: string[] = [];

export function clearLog(): void {
  log.length = 0;
}

/** Overrides these methods so that each call is logged, on entry or else on return. */
export function watch(type: Class, names: readonly string[], onReturn = false): void {
  const prototype = type.prototype as Record<string, Method | undefined>;
  for (const name of names) {
    const inner = prototype[name];
    prototype[name] = function (...args: unknown[]): unknown {
      const entry = `${type.name}.${name}${typeof args[0] === 'boolean' ? `(${args[0]})` : ''}`;
      if (!onReturn) log.push(entry);
      const result = inner?.apply(this, args);
      if (onReturn) log.push(entry);
      return result;
    };
  }
}

/** One class's part of the log, without its name. */
export function of(type: Class): string[] {
  const prefix = `${type.name}.`;
  return log.filter((entry) => entry.startsWith(prefix)).map((entry) => entry.slice(prefix.length));
}
