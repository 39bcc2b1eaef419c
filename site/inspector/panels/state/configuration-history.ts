import type { Details, TraceEvent } from '@core/trace/events.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';

export interface ConfigurationChange {
  /** The first event that sees it. */
  readonly id: number;
  readonly configuration: Details;
}

function same(a: Details, b: Details): boolean {
  return a === b || Object.keys({ ...a, ...b }).every((field) => a[field] === b[field]);
}

export function configurationHistory(events: readonly TraceEvent[]): ConfigurationChange[] {
  const history: ConfigurationChange[] = [];
  let previous: Details | null = null;
  for (const { id, state } of events) {
    const { configuration } = state.system;
    if (!previous || !same(previous, configuration)) history.push({ id, configuration });
    previous = configuration;
  }
  return history;
}

/** What `current`, the configuration at `cursor`, replaced. It is `current` itself if nothing has changed. */
export function configurationBefore(
  history: readonly ConfigurationChange[],
  cursor: number,
  current: Details,
): Details {
  const index = lastAtOrBefore(history, cursor, ({ id }) => id);
  const latest = history[index]?.configuration ?? current;
  return same(latest, current) ? (history[index - 1]?.configuration ?? current) : latest;
}
