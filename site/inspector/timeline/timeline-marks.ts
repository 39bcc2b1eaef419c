import type { TraceEvent } from '@core/trace/events.ts';
import { isCovered } from '../viewer/key-events.ts';

/** The marks' coordinates run from 0 to this, which also bounds their number. */
export const TRACK = 300;

export interface Marks {
  /** SVG paths: a tick where each action starts, and a band wherever a screenshot covers the display. */
  readonly actions: string;
  readonly covers: string;
}

/** The marks of a trace of `length` events, from its keyEvents. */
export function marksOf(keyEvents: readonly TraceEvent[], length: number): Marks {
  const actions = new Set<number>();
  const covered = new Set<number>();
  const place = (event: TraceEvent | undefined): number =>
    event ? Math.round(((event.id - keyEvents[0].id) * TRACK) / length) : TRACK;
  keyEvents.forEach((event, index) => {
    if (event.kind === 'action') actions.add(place(event));
    if (!isCovered(event)) return;
    for (let x = place(event); x < place(keyEvents[index + 1]); x++) covered.add(x);
  });
  const edges = (x: number): string =>
    `${covered.has(x - 1) ? '' : `M${x} 5`}${covered.has(x + 1) ? '' : `H${x + 1}`}`;
  return {
    actions: [...actions].map((x) => `M${x} 0v10`).join(''),
    covers: [...covered].map(edges).join(''),
  };
}
