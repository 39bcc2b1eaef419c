// Chapters make claims about a cell's panels, which a scenario's own `expect` cannot reach. These read its trace.
import { expect } from 'vitest';
import type { Defaults } from '../../core/scenario/protocol.ts';
import { Session } from '../../core/scenario/runner/session.ts';
import { splitActions } from '../../core/trace/actions.ts';
import type { TraceEvent } from '../../core/trace/events.ts';
import { loadJob } from '../../site/playground/build/scenarios.ts';

export const APP = 'com.example.app';

/** Every event of one of a scenario's devices. */
export function traceOf(scenario: string, defaults: Defaults = {}, device = 0): readonly TraceEvent[] {
  const { failure, devices } = new Session({ ...loadJob(`${scenario}.ts`), defaults }).run();
  expect(failure).toBeNull();
  return devices[device].events;
}

/** The events of the scenario's last call of `method`, such as `rotate`. */
export function last(method: string, scenario: string, defaults?: Defaults): readonly TraceEvent[] {
  const found = splitActions(traceOf(scenario, defaults)).findLast(({ action }) => action?.method === method);
  if (!found) throw new Error(`${scenario} never calls ${method}.`);
  return found.events;
}

export function about(events: readonly TraceEvent[], topic: string): TraceEvent[] {
  return events.filter((event) => event.topic === topic);
}
