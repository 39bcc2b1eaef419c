import { ScenarioError } from '../common/errors.ts';
import { oneOf, quote } from '../common/suggest.ts';
import { messages } from './messages.ts';

export function refuse(call: string, example: string, given: unknown): never {
  throw new ScenarioError(messages.needs(call, example, quote(given)));
}

/** Parts Kotlin's trailing lambda from the arguments before it. */
export function lambdaOf<F>(
  call: string,
  example: string,
  args: readonly unknown[],
): [before: unknown[], lambda: F] {
  const lambda = args.at(-1);
  if (typeof lambda !== 'function') refuse(call, example, lambda);
  return [args.slice(0, -1), lambda as F];
}

/** The same for an effect, which does not compile without a key. */
export function keysAndBlockOf<F>(call: string, example: string, args: readonly unknown[]): [unknown[], F] {
  const parts = lambdaOf<F>(call, example, args);
  if (parts[0].length === 0) throw new ScenarioError(messages.needsKey(call));
  return parts;
}

export type OptionTypes = Readonly<Record<string, 'string' | 'boolean' | 'function' | 'object'>>;

export function checkOptions<T>(call: string, example: string, given: unknown, types: OptionTypes): T {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) refuse(call, example, given);
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(types, name)) oneOf(messages.option(call), name, Object.keys(types));
    if (value !== undefined && value !== null && typeof value !== types[name]) refuse(call, example, value);
  }
  return given as T;
}
