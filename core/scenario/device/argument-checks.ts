import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { deviceMessages as messages } from './device-messages.ts';

/** Refuses `given` unless `ok`, saying what `call` needed. */
export function demand(ok: boolean, call: string, needed: Text, given: unknown): void {
  if (!ok) throw new ScenarioError(messages.needs(call, needed, quote(given)));
}

export function requireBoolean(call: string, given: unknown): boolean {
  demand(typeof given === 'boolean', call, messages.aBoolean, given);
  return given === true;
}

/** Refuses anything but an object, and any key that is not known, so that a slip is never silently ignored. */
export function requireOptions(call: string, given: unknown, known: readonly string[]): void {
  demand(
    typeof given === 'object' && given !== null && !Array.isArray(given),
    call,
    messages.anObject,
    given,
  );
  for (const key of Object.keys(given as object)) {
    if (!known.includes(key)) oneOf(messages.optionOf(call), key, known);
  }
}
