import type { TraceEvent } from '@core/trace/events.ts';
import { logcatLines } from '@core/trace/logcat.ts';
import { plain } from '../untrusted.ts';

const LEVELS = 'VDIWE';
const LONGEST_MESSAGE = 20_000;

/** One printed line. Lines of `console.log` belong to no event, and come after the device's own. */
export interface Entry {
  /** The event's id, or infinity. */
  readonly id: number;
  readonly time: number | null;
  readonly process: string | null;
  readonly level: string;
  readonly tag: string;
  readonly message: string;
}

export function entriesOf(events: readonly TraceEvent[], output: readonly string[]): Entry[] {
  const printed = { id: Number.POSITIVE_INFINITY, time: null, process: null, level: 'I', tag: 'console' };
  const all: Entry[] = [...logcatLines(events), ...output.map((message) => ({ ...printed, message }))];
  return all.flatMap((entry) =>
    plain(entry.message, LONGEST_MESSAGE)
      .split('\n')
      .map((message) => ({ ...entry, message })),
  );
}

/** Those at `level` or above whose tag or text contains every word of the query, in any case. */
export function filterEntries(entries: readonly Entry[], level: string, query: string): Entry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const lowest = LEVELS.indexOf(level);
  return entries.filter(
    (entry) =>
      Math.max(LEVELS.indexOf(entry.level), 0) >= lowest &&
      words.every((word) => `${entry.tag}: ${entry.message}`.toLowerCase().includes(word)),
  );
}
