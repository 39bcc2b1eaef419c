import { diffArrays } from 'diff';
import type { TraceEvent } from './events.ts';

/** A callback that both sides had, or that only one had. */
export interface DiffRow {
  readonly left: TraceEvent | null;
  readonly right: TraceEvent | null;
}

export interface CallbackDiff {
  readonly rows: readonly DiffRow[];
  readonly same: boolean;
}

/** The search for a shortest diff is quadratic in its length, so it gives up past this. */
const MOST_EDITS = 500;

const alike = (a: TraceEvent, b: TraceEvent): boolean => a.method === b.method && a.subject === b.subject;

function align(left: TraceEvent[], right: TraceEvent[]): DiffRow[] | null {
  const changes = diffArrays(left, right, { comparator: alike, maxEditLength: MOST_EDITS });
  if (!changes) return null;
  const rows: DiffRow[] = [];
  let [l, r] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let i = 0; i < count; i++) {
      rows.push({ left: added ? null : left[l++], right: removed ? null : right[r++] });
    }
  }
  return rows;
}

/** A correct but longer diff, in one pass: at a mismatch, the side that is further behind gives a row. */
function alignGreedily(left: TraceEvent[], right: TraceEvent[]): DiffRow[] {
  const rows: DiffRow[] = [];
  let [l, r] = [0, 0];
  while (l < left.length || r < right.length) {
    const both = l < left.length && r < right.length && alike(left[l], right[r]);
    const leftIsBehind = r === right.length || (l < left.length && l * right.length <= r * left.length);
    rows.push({
      left: both || leftIsBehind ? left[l++] : null,
      right: both || !leftIsBehind ? right[r++] : null,
    });
  }
  return rows;
}

/** Lines up the callbacks of two traces. */
export function diffCallbacks(left: readonly TraceEvent[], right: readonly TraceEvent[]): CallbackDiff {
  const [a, b] = [left, right].map((events) => events.filter(({ kind }) => kind === 'callback'));
  const rows = align(a, b) ?? alignGreedily(a, b);
  return { rows, same: rows.every((row) => row.left !== null && row.right !== null) };
}
