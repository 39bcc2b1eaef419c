import { type CallRow, visibleRows } from '@core/trace/call-tree.ts';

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

/** A sample that led to nothing but the judge's verdict. */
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
