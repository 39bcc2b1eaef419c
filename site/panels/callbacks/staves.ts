import type { TraceEvent } from '@core/trace/events.ts';
import { shortName } from '../describe.ts';
import { lastAtOrBefore } from '../search.ts';

/** Consecutive callbacks of one instance. */
export interface Phrase {
  readonly lane: number;
  readonly callbacks: TraceEvent[];
}

/** One line of the Callbacks panel, read like music: a lane per instance, with time running across. */
export interface Stave {
  /** The id of its first event. */
  readonly id: number;
  /** The action that it opens, or `null` where it carries on from the stave above. */
  readonly action: TraceEvent | null;
  readonly lanes: { readonly subject: string; readonly process: string }[];
  readonly phrases: Phrase[];
}

const MOST_PHRASES = 5;
const LONGEST_PHRASE = 16;

/** These come by the dozen and seldom cause a callback, so their silence is not worth a line. */
const ROUTINE = new Set(['tap', 'type', 'replaceText', 'scroll', 'move', 'advance', 'onActivity']);

function staveAt(id: number, action: TraceEvent | null): Stave {
  return { id, action, lanes: [], phrases: [] };
}

/** Adds a callback, unless the stave is full. */
function place(stave: Stave, event: TraceEvent): boolean {
  const subject = shortName(event.subject);
  const last = stave.phrases.at(-1);
  if (last && stave.lanes[last.lane].subject === subject) {
    if (last.callbacks.length === LONGEST_PHRASE) return false;
    last.callbacks.push(event);
    return true;
  }
  if (stave.phrases.length === MOST_PHRASES) return false;
  let lane = stave.lanes.findIndex((each) => each.subject === subject);
  if (lane < 0) lane = stave.lanes.push({ subject, process: event.process }) - 1;
  stave.phrases.push({ lane, callbacks: [event] });
  return true;
}

export function stavesOf(events: readonly TraceEvent[]): Stave[] {
  const staves: Stave[] = [];
  let stave = staveAt(events[0]?.id ?? 0, null);
  const begin = (next: Stave): void => {
    if (stave.phrases.length > 0 || (stave.action && !ROUTINE.has(stave.action.method))) staves.push(stave);
    stave = next;
  };
  for (const event of events) {
    if (event.kind === 'action') begin(staveAt(event.id, event));
    else if (event.kind === 'callback' && !place(stave, event)) {
      begin(staveAt(event.id, null));
      place(stave, event);
    }
  }
  begin(stave);
  return staves;
}

/** The staves of a trace that may have grown since it had `earlier` ones, of which only the last can change. */
export function extendStaves(earlier: readonly Stave[], events: readonly TraceEvent[]): Stave[] {
  const last = earlier.at(-1);
  const from = last ? lastAtOrBefore(events, last.id, ({ id }) => id) : -1;
  const opener = last?.action ?? last?.phrases[0].callbacks[0];
  if (from < 0 || events[from] !== opener) return stavesOf(events);
  const kept = earlier.slice(lastAtOrBefore(earlier, events[0].id - 1, ({ id }) => id) + 1, -1);
  return kept.concat(stavesOf(events.slice(from)));
}

/** This many staves are drawn whole, which covers the book's own cells. */
const MOST_WHOLE = 12;
/** More are drawn two pages at a time, since a scrub step may have to replace all that is drawn. */
const PAGE = 3;

/** The staves to draw, from the first up to the end, when the cursor is at `here`. */
export function windowAround(here: number, count: number): [first: number, end: number] {
  if (count <= MOST_WHOLE) return [0, count];
  const first = Math.max(0, Math.min((Math.round(here / PAGE) - 1) * PAGE, count - 2 * PAGE));
  return [first, first + 2 * PAGE];
}
