import type { TraceEvent } from './events.ts';

export interface ActionSpan {
  /** `null` for the first events of a trace when their action has been dropped. */
  readonly action: TraceEvent | null;
  /** The action's own event, and everything until the next action. */
  readonly events: readonly TraceEvent[];
}

export function splitActions(events: readonly TraceEvent[]): ActionSpan[] {
  const spans: ActionSpan[] = [];
  let current: TraceEvent[] | null = null;
  for (const event of events) {
    if (!current || event.kind === 'action') {
      current = [];
      spans.push({ action: event.kind === 'action' ? event : null, events: current });
    }
    current.push(event);
  }
  return spans;
}
