import type { Fact } from '../../../core/android/platform/fact.ts';
import { FACT_GROUPS } from '../../../core/android/platform/facts.ts';
import { LEVELS, type Level } from '../../../core/android/platform/levels.ts';

export type FactValue = boolean | number | string | null;

/** What holds on one or more neighbouring levels. */
export interface VersionCell {
  readonly levels: number;
  /** For an app that targets the level it runs on. */
  readonly value: FactValue;
  /** For apps with older targets, newest first. */
  readonly older: readonly { readonly below: number; readonly value: FactValue }[];
}

export function factNamed(name: string): Fact<FactValue> {
  const facts: Record<string, Fact<FactValue>> = Object.assign({}, ...Object.values(FACT_GROUPS));
  if (Object.hasOwn(facts, name)) return facts[name];
  throw new Error(
    `There is no fact "${name}". core/android/platform/facts has: ${Object.keys(facts).join(', ')}.`,
  );
}

function cellAt(fact: Fact<FactValue>, api: Level): VersionCell {
  const older = [];
  for (let target: number = api; target > 1; target--) {
    const value = fact.value(api, target - 1);
    if (value !== fact.value(api, target)) older.push({ below: target, value });
  }
  return { levels: 1, value: fact.value(api, api), older };
}

function saysTheSame(a: VersionCell, b: VersionCell): boolean {
  return a.value === b.value && JSON.stringify(a.older) === JSON.stringify(b.older);
}

/** A fact across the levels, with equal neighbours joined so that a change stands out. */
export function versionCells(fact: Fact<FactValue>): VersionCell[] {
  const cells: VersionCell[] = [];
  for (const cell of LEVELS.map((api) => cellAt(fact, api))) {
    const last = cells.at(-1);
    if (last && saysTheSame(last, cell)) cells[cells.length - 1] = { ...last, levels: last.levels + 1 };
    else cells.push(cell);
  }
  return cells;
}
