import { diffArrays } from 'diff';
import { type ActionSpan, splitActions } from './actions.ts';
import type { TraceEvent } from './events.ts';

/** Something that both sides had, or that only one had. */
export interface DiffRow<T = TraceEvent> {
  readonly left: T | null;
  readonly right: T | null;
}

export interface CallbackDiff {
  readonly rows: readonly DiffRow[];
  readonly same: boolean;
}

export interface ActionDiff extends CallbackDiff {
  /** `null` for callbacks whose action has been dropped from the trace. */
  readonly action: TraceEvent | null;
}

type Alike<T> = (a: T, b: T) => boolean;

/** The search for a shortest diff is quadratic in its length, so it gives up past this. */
const MOST_EDITS = 500;

const sameCall: Alike<TraceEvent | null> = (a, b) => a?.method === b?.method && a?.subject === b?.subject;
const sameAction: Alike<ActionSpan> = (a, b) => sameCall(a.action, b.action);

function align<T>(left: T[], right: T[], alike: Alike<T>): DiffRow<T>[] {
  const changes = diffArrays(left, right, { comparator: alike, maxEditLength: MOST_EDITS });
  if (!changes) return alignGreedily(left, right, alike);
  const rows: DiffRow<T>[] = [];
  let [l, r] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let i = 0; i < count; i++) {
      rows.push({ left: added ? null : left[l++], right: removed ? null : right[r++] });
    }
  }
  return rows;
}

/** A correct but longer diff, in one pass: at a mismatch, the side that is further behind gives a row. */
function alignGreedily<T>(left: T[], right: T[], alike: Alike<T>): DiffRow<T>[] {
  const rows: DiffRow<T>[] = [];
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
  const rows = align(a, b, sameCall);
  return { rows, same: rows.every((row) => row.left !== null && row.right !== null) };
}

/** Lines up the actions of two traces first, so that no callback is paired with one of another action. */
export function diffActions(left: readonly TraceEvent[], right: readonly TraceEvent[]): ActionDiff[] {
  return align(splitActions(left), splitActions(right), sameAction).map((spans) => ({
    action: (spans.left ?? spans.right)?.action ?? null,
    ...diffCallbacks(spans.left?.events ?? [], spans.right?.events ?? []),
  }));
}
