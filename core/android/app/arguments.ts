import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { messages } from './messages.ts';

/** Java would not compile a call to `super` that leaves the Bundle out. */
export function requireBundle(method: string, given: unknown): void {
  if (given === undefined) throw new ScenarioError(messages.bundleLeftOut(method));
}

export function requireCode(call: string, given: number): number {
  if (Number.isInteger(given)) return given;
  throw new ScenarioError(messages.notCode(call, quote(given)));
}
