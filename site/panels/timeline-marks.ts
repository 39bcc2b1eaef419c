import type { TraceEvent } from '@core/trace/events.ts';

/** The marks' coordinates run from 0 to this, which also bounds their number. */
export const TRACK = 300;

export interface Marks {
  /** SVG paths: a tick where each action starts, and a band wherever a screenshot covers the display. */
  readonly actions: string;
  readonly covers: string;
}

export function marksOf(events: readonly TraceEvent[]): Marks {
  const actions = new Set<number>();
  const covered = new Set<number>();
  const place = (index: number): number => Math.round((index * TRACK) / events.length);
  events.forEach((event, index) => {
    if (event.kind === 'action') actions.add(place(index));
    if (!event.state?.display?.cover) return;
    for (let x = place(index); x < place(index + 1); x++) covered.add(x);
  });
  const edges = (x: number): string =>
    `${covered.has(x - 1) ? '' : `M${x} 5`}${covered.has(x + 1) ? '' : `H${x + 1}`}`;
  return {
    actions: [...actions].map((x) => `M${x} 0v10`).join(''),
    covers: [...covered].map(edges).join(''),
  };
}
