import type { TraceEvent } from '@core/trace/events.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';
import { shortName } from '../../viewer/event-names.ts';

/** Consecutive callbacks of one instance. */
export interface CallbackRun {
  readonly lane: number;
  readonly callbacks: TraceEvent[];
}

/** One line of the Callbacks panel: a lane per instance, with time running across. */
export interface LaneGroup {
  /** The id of its first event. */
  readonly id: number;
  /** The action that it opens, or `null` where it carries on from the lane group above. */
  readonly action: TraceEvent | null;
  readonly lanes: { readonly subject: string; readonly process: string }[];
  readonly runs: CallbackRun[];
}

const MOST_RUNS = 5;
const LONGEST_RUN = 16;

/** These come by the dozen and seldom cause a callback, so their silence is not worth a line. */
const ROUTINE = new Set(['tap', 'type', 'replaceText', 'scroll', 'move', 'advance', 'onActivity']);

function groupAt(id: number, action: TraceEvent | null): LaneGroup {
  return { id, action, lanes: [], runs: [] };
}

/** Adds a callback, unless the lane group is full. */
function place(group: LaneGroup, event: TraceEvent): boolean {
  const subject = shortName(event.subject);
  const last = group.runs.at(-1);
  if (last && group.lanes[last.lane].subject === subject) {
    if (last.callbacks.length === LONGEST_RUN) return false;
    last.callbacks.push(event);
    return true;
  }
  if (group.runs.length === MOST_RUNS) return false;
  let lane = group.lanes.findIndex((each) => each.subject === subject);
  if (lane < 0) lane = group.lanes.push({ subject, process: event.process }) - 1;
  group.runs.push({ lane, callbacks: [event] });
  return true;
}

export function laneGroupsOf(events: readonly TraceEvent[]): LaneGroup[] {
  const groups: LaneGroup[] = [];
  let group = groupAt(events[0]?.id ?? 0, null);
  const begin = (next: LaneGroup): void => {
    if (group.runs.length > 0 || (group.action && !ROUTINE.has(group.action.method))) groups.push(group);
    group = next;
  };
  for (const event of events) {
    if (event.kind === 'action') begin(groupAt(event.id, event));
    else if (event.kind === 'callback' && !place(group, event)) {
      begin(groupAt(event.id, null));
      place(group, event);
    }
  }
  begin(group);
  return groups;
}

/** The lane groups of a trace that may have grown since it had `earlier` ones, of which only the last can change. */
export function extendLaneGroups(earlier: readonly LaneGroup[], events: readonly TraceEvent[]): LaneGroup[] {
  const last = earlier.at(-1);
  const from = last ? lastAtOrBefore(events, last.id, ({ id }) => id) : -1;
  const opener = last?.action ?? last?.runs[0].callbacks[0];
  if (from < 0 || events[from] !== opener) return laneGroupsOf(events);
  const kept = earlier.slice(lastAtOrBefore(earlier, events[0].id - 1, ({ id }) => id) + 1, -1);
  return kept.concat(laneGroupsOf(events.slice(from)));
}

/** This many lane groups are drawn whole. */
const MOST_WHOLE = 12;
/** More are drawn two pages at a time, since a scrub step may have to replace all that is drawn. */
const PAGE = 3;

/** The lane groups to draw, from the first up to the end, when the cursor is at `here`. */
export function windowAround(here: number, count: number): [first: number, end: number] {
  if (count <= MOST_WHOLE) return [0, count];
  const first = Math.max(0, Math.min((Math.round(here / PAGE) - 1) * PAGE, count - 2 * PAGE));
  return [first, first + 2 * PAGE];
}
