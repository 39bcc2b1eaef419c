import type { CompositionRow, CompositionSnapshot } from '../../trace/snapshot.ts';
import type { Group, Shown } from './group.ts';
import { DerivedState, SnapshotMutableState } from './state.ts';
import { SnapshotStateList } from './state-list.ts';
import { textOf } from './values.ts';

/** More than the State panel can usefully show. */
const MOST_ROWS = 60;
const LONGEST_VALUE = 60;

const LOST = { relaunch: false, processDeath: false };

function describe(held: unknown): string {
  const isState =
    held instanceof SnapshotMutableState || held instanceof DerivedState || held instanceof SnapshotStateList;
  const value: unknown = isState ? held.current : held;
  const text = typeof value === 'string' ? `"${value.slice(0, LONGEST_VALUE)}"` : textOf(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function rowOf(group: Group, shown: Shown<unknown>, depth: number): CompositionRow {
  if (!shown.value) return { depth, call: shown.call };
  const held = group.slot?.value;
  const survives = shown.survives?.(held, group) ?? LOST;
  return {
    depth,
    call: shown.call,
    remembered: { name: group.name ?? shown.name ?? null, value: describe(shown.value(held)), ...survives },
  };
}

/** The composition for the State panel: what it remembers, under the composables that lead there. */
export function inspect(owner: string, root: Group): CompositionSnapshot {
  const rows: CompositionRow[] = [];
  const visit = (group: Group, depth: number): void => {
    const start = rows.length;
    if (group.slot?.shown) rows.push(rowOf(group, group.slot.shown, depth));
    if (group.children.length === 0) return;
    const named = group.name !== null;
    if (group.name !== null) rows.push({ depth, call: group.name });
    for (const child of group.children) {
      if (rows.length <= MOST_ROWS && child.parent === group) visit(child, named ? depth + 1 : depth);
    }
    if (named && rows.length === start + 1) rows.pop();
  };
  visit(root, 0);
  return { owner, rows: rows.slice(0, MOST_ROWS), truncated: rows.length > MOST_ROWS };
}
