import type { TraceEvent } from '@core/trace/events.ts';
import type { Bounds } from '@core/trace/snapshot.ts';
import { isRelaunch, RESIZES } from '../../viewer/event-names.ts';

export interface Relaunch {
  readonly decision: TraceEvent;
  /** Its task and that task's bounds at the time, or `null` if two windows show the same activity. */
  readonly window: { readonly task: number; readonly bounds: Bounds } | null;
}

function windowOf({ state: { system }, subject }: TraceEvent): Relaunch['window'] {
  const named = system.records.filter(({ name, visible }) => visible && name === subject);
  const ids = new Set(named.map(({ task }) => task));
  const task = ids.size === 1 ? system.tasks.find(({ id }) => ids.has(id)) : undefined;
  return task?.bounds ? { task: task.id, bounds: task.bounds } : null;
}

/** The last relaunch up to `index` and from the event id `since`, if the reader has done nothing but resize since. */
export function relaunchInResize(
  events: readonly TraceEvent[],
  index: number,
  since: number,
): Relaunch | null {
  let decision: TraceEvent | undefined;
  for (let place = Math.min(index, events.length - 1); place >= 0 && events[place].id >= since; place--) {
    const event = events[place];
    if (!decision && isRelaunch(event)) decision = event;
    if (event.kind !== 'action') continue;
    if (!RESIZES.has(event.method)) break;
    if (decision) return { decision, window: windowOf(decision) };
  }
  return null;
}
