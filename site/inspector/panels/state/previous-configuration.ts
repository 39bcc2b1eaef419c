import type { Details, TraceEvent } from '@core/trace/events.ts';

function same(a: Details, b: Details): boolean {
  return a === b || Object.keys({ ...a, ...b }).every((field) => a[field] === b[field]);
}

/**
 * What `current`, the configuration at `index`, replaced. It is `current` itself if nothing has changed.
 * It reads back only as far as the last change, however long the trace.
 */
export function previousConfiguration(
  events: readonly TraceEvent[],
  index: number,
  current: Details,
): Details {
  let known = current;
  for (let place = Math.min(index, events.length - 1); place >= 0; place--) {
    const { configuration } = events[place].state.system;
    if (!same(configuration, known)) return configuration;
    known = configuration;
  }
  return current;
}
