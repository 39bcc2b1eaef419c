import type { TraceEvent } from './events.ts';

export interface CallRow {
  readonly event: TraceEvent;
  readonly depth: number;
  /** How control reached this row's thread, if it came from another or through a queue. */
  readonly hop: 'binder' | 'message' | null;
  /** For a hop, the event that made it, unless that has been dropped. */
  readonly sender: TraceEvent | null;
  /** How many of the following rows are inside this one. */
  readonly descendants: number;
}

type OpenRow = { -readonly [K in keyof CallRow]: CallRow[K] };

/** The event with this id, in an unbroken stretch of a trace. */
export function eventById(events: readonly TraceEvent[], id: number | null): TraceEvent | null {
  return id === null || events.length === 0 ? null : (events[id - events[0].id] ?? null);
}

/** Whether the event waited in a queue, so that its sender had already moved on. */
export function wasQueued({ kind, details }: TraceEvent): boolean {
  return kind === 'message' || (kind === 'binder' && details.oneway === true);
}

function hopOf(event: TraceEvent, parent: TraceEvent | null): CallRow['hop'] {
  if (event.kind === 'binder' || event.kind === 'message') return event.kind;
  // A level that has no name for a hop leaves its event out, and only the change of thread shows.
  if (!parent || parent.kind === 'action') return null;
  if (parent.process !== event.process) return 'binder';
  return parent.thread === event.thread ? null : 'message';
}

/**
 * One row for each event, in the trace's own order. Actions are the roots. Whatever was queued starts
 * again directly under its action, as it starts on an empty stack, so the tree stays shallow.
 * Given `part` of the events, it makes rows for those alone.
 */
export function callTree(events: readonly TraceEvent[], part: readonly TraceEvent[] = events): CallRow[] {
  const rows: OpenRow[] = [];
  const open: number[] = [];
  const close = (): void => {
    const index = open.pop() as number;
    rows[index].descendants = rows.length - index - 1;
  };
  const encloses = (outer: TraceEvent, event: TraceEvent): boolean =>
    event.kind !== 'action' && (outer.kind === 'action' || (outer.id === event.parent && !wasQueued(event)));

  for (const event of part) {
    while (open.length > 0 && !encloses(rows[open[open.length - 1]].event, event)) close();
    const parent = eventById(events, event.parent);
    const hop = hopOf(event, parent);
    rows.push({ event, depth: open.length, hop, sender: hop && parent, descendants: 0 });
    open.push(rows.length - 1);
  }
  while (open.length > 0) close();
  return rows;
}

/** The rows left when the folded ones hide their descendants. Hidden rows cost nothing. */
export function visibleRows(rows: readonly CallRow[], isFolded: (row: CallRow) => boolean): CallRow[] {
  const visible: CallRow[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    visible.push(row);
    if (row.descendants > 0 && isFolded(row)) index += row.descendants;
  }
  return visible;
}
