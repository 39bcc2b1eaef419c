import type { TraceEvent } from '@core/trace/events.ts';

/** How many real milliseconds to stay on `events[index]`. */
export type Pace = (events: readonly TraceEvent[], index: number) => number;

const LONGEST_WAIT = 500;
const BODY_TURN = 260;
const FREEZE_HOLD = 260;

/**
 * The virtual time that led up to an event. An event's state is the one it began in, so that is also
 * the state throughout this wait.
 */
export function waitBefore(events: readonly TraceEvent[], index: number): number {
  return Math.max(0, events[index].time - (events[index - 1] ?? events[index]).time);
}

const shortWait: Pace = (events, index) => Math.min(waitBefore(events, index), LONGEST_WAIT);

/** Slow enough to follow: most events take no virtual time at all, so each gets a beat of its own. */
export const readingPace: Pace = (events, index) => {
  const { kind } = events[index];
  return shortWait(events, index) + (kind === 'callback' || kind === 'action' ? 320 : 24);
};

/** About real time, but lingering before and during a freeze, which is otherwise too brief to see. */
export const livePace: Pace = (events, index) => {
  const { cover } = events[index].state.display;
  const next = events[index + 1]?.state.display.cover;
  if (!cover && next) return BODY_TURN;
  if (cover && !cover.animation && (!next || next.animation)) return FREEZE_HOLD;
  return shortWait(events, index);
};

/** The stretch of events that ends as the last screenshot leaves the screen, or none if there was none. */
export function lastTurn(events: readonly TraceEvent[]): readonly TraceEvent[] {
  const end = events.findLastIndex((event) => event.state.display.cover);
  if (end < 0) return [];
  let start = end;
  while (start > 0 && events[start].state.display.cover) start--;
  return events.slice(start, end + 1);
}
