import { atLevel, type History, LEVELS, type Level } from '../../../core/android/platform/levels.ts';
import type { NameTable } from '../../../core/android/platform/names.ts';

export interface Era {
  readonly levels: readonly Level[];
  /** `null` where those levels have no such step. */
  readonly name: string | null;
}

function erasOf(history: History<string | null>): Era[] {
  const eras: { levels: Level[]; name: string | null }[] = [];
  for (const api of LEVELS) {
    const name = atLevel(history, api);
    if (eras.at(-1)?.name !== name) eras.push({ levels: [], name });
    eras.at(-1)?.levels.push(api);
  }
  return eras.filter(({ name }) => name !== null);
}

/** The names that each step has had, for the steps that are not called the same on every level. */
export function nameHistories(table: NameTable): Era[][] {
  return Object.values(table)
    .map(erasOf)
    .filter((eras) => eras.length > 0 && eras[0].levels.length < LEVELS.length);
}

/** `10–22`, or `34`. */
export function levelRange(levels: readonly Level[]): string {
  return levels.length > 1 ? `${levels[0]}–${levels.at(-1)}` : String(levels[0]);
}
