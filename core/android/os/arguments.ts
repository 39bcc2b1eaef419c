import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { messages } from './messages.ts';

export function requireDuration(call: string, ms: unknown): number {
  if (typeof ms === 'number' && Number.isFinite(ms) && ms >= 0) return ms;
  throw new ScenarioError(messages.notDuration(call, quote(ms)));
}

export function requireFunction(call: string, value: unknown): void {
  if (typeof value !== 'function') throw new ScenarioError(messages.notFunction(call, quote(value)));
}
