import { ScenarioError } from '../common/errors.ts';
import { quote } from '../common/suggest.ts';
import { messages } from './messages.ts';

/** A Java interface of one method, which a scenario writes as a function or as an object. */
export type Listener<Method extends string, F> = F | { [K in Method]: F };

export function functionOf<Method extends string, F extends (...args: never[]) => unknown>(
  call: string,
  method: Method,
  listener: Listener<Method, F>,
): F {
  if (typeof listener === 'function') return listener;
  if (typeof listener?.[method] === 'function') return listener[method].bind(listener) as F;
  throw new ScenarioError(messages.notListener(call, method, quote(listener)));
}

/** Refuses what is not an activity or a fragment, or another object with this method of theirs. */
export function requireOwner(call: string, owner: unknown, method: string): void {
  if (typeof Object(owner)[method] !== 'function')
    throw new ScenarioError(messages.notOwner(call, quote(owner)));
}

export function requireInstance(
  call: string,
  value: unknown,
  type: { prototype: object; name: string },
): void {
  if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object)) {
    throw new ScenarioError(messages.wrongArgument(call, type.name, quote(value)));
  }
}

/** TypeScript's `abstract` is not checked when a scenario runs. */
export function requireMethod(object: object, method: string): void {
  if (typeof Reflect.get(object, method) === 'function') return;
  throw new ScenarioError(messages.mustOverride(object.constructor.name || 'The class', method));
}
