import { type CallRow, callTree, visibleRows, wasQueued } from '@core/trace/call-tree.ts';
import type { TraceEvent } from '@core/trace/events.ts';
import { lastAtOrBefore } from '../../viewer/binary-search.ts';

export const DEPTHS = ['actions', 'messages', 'calls'] as const;
export type Depth = (typeof DEPTHS)[number];

export interface Folds {
  readonly depth: Depth;
  /** The reader's own choices, by event id: `true` is folded. */
  readonly chosen: ReadonlyMap<number, boolean>;
}

export interface Line {
  readonly row: CallRow;
  readonly folded: boolean;
  /** How many sensor samples in a row it stands for. */
  times: number;
}

const SAMPLE = 'WindowOrientationListener.onSensorChanged';

/** A sample that led to nothing but the listener's verdict. */
function isIdleSample({ event, descendants }: CallRow): boolean {
  return event.topic === SAMPLE && descendants <= 1;
}

/** The lines of the call tree that its folds leave in view. */
export function outline(rows: readonly CallRow[], { depth, chosen }: Folds): Line[] {
  const deepest = depth === 'calls' ? Number.POSITIVE_INFINITY : DEPTHS.indexOf(depth);
  const isFolded = (row: CallRow): boolean =>
    chosen.get(row.event.id) ?? (row.depth >= deepest || isIdleSample(row));
  const lines: Line[] = [];
  let firstSample: Line | null = null;
  for (const row of visibleRows(rows, isFolded)) {
    if (isIdleSample(row) && firstSample?.folded) {
      firstSample.times++;
      continue;
    }
    const line = { row, folded: isFolded(row), times: 1 };
    lines.push(line);
    if (isIdleSample(row)) firstSample ??= line;
    else if (firstSample && row.depth <= firstSample.row.depth) firstSample = null;
  }
  return lines;
}

/** Nothing before such an event has a line that what follows could change. */
const startsAfresh = (event: TraceEvent): boolean =>
  event.kind === 'action' || (wasQueued(event) && event.topic !== SAMPLE);

/** The outline of a live trace, which grows many times a second. Only its end is read again. */
export class GrowingOutline {
  readonly #folds: Folds;
  #lines: readonly Line[] = [];
  /** Where the next reading starts, and the action that it is part of. */
  #resume: TraceEvent | undefined;
  #action: TraceEvent | undefined;

  constructor(folds: Folds) {
    this.#folds = folds;
  }

  of(events: readonly TraceEvent[]): readonly Line[] {
    const firstId = events[0]?.id ?? 0;
    const place = this.#resume ? this.#resume.id - firstId : 0;
    const from = events[place] === this.#resume ? Math.max(place, 0) : 0;
    const tail = events.slice(from);
    const above = from > 0 && this.#action && this.#action !== tail[0] ? [this.#action] : [];
    const fresh = outline(callTree(events, above.concat(tail)), this.#folds).slice(above.length);
    this.#lines = this.#lines
      .slice(this.#countBefore(firstId), this.#countBefore(firstId + from))
      .concat(fresh);
    const resume = Math.max(0, tail.findLastIndex(startsAfresh));
    this.#resume = tail[resume];
    this.#action = above.concat(tail.slice(0, resume + 1)).findLast(({ kind }) => kind === 'action');
    return this.#lines;
  }

  #countBefore(id: number): number {
    return lastAtOrBefore(this.#lines, id - 1, ({ row }) => row.event.id) + 1;
  }
}
