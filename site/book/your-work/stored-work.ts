import { ScenarioError } from '../../../core/common/errors.ts';
import type { Text } from '../../../core/common/text.ts';
import { isListOf, isString } from '../../common/shape-checks.ts';
import { draftSlot } from '../../common/storage/drafts.ts';
import { markSolved, solvedExercises } from '../../common/storage/progress.ts';
import { namesAfter, Slot } from '../../common/storage/slot.ts';
import { strings as storageStrings } from '../../common/storage/strings.ts';
import { strings } from './strings.ts';
import type { Work } from './work-file.ts';

/** All the code that is kept for one cell. */
export interface CellWork {
  readonly id: string;
  /** What the cell opens with. */
  readonly draft: string | null;
  /** Imported versions that differed from it. */
  readonly others: readonly string[];
}

export interface Merged {
  readonly solved: number;
  readonly drafts: number;
  /** Drafts that were kept beside a different one of the same cell. */
  readonly others: number;
}

function othersSlot(id: string): Slot<{ codes: readonly string[] }> {
  return new Slot(`other-drafts:${id}`, ({ codes }) => (isListOf(codes, isString) ? { codes } : null));
}

function cellWork(id: string): CellWork {
  return {
    id,
    draft: draftSlot(id).load().value?.code ?? null,
    others: othersSlot(id).load().value?.codes ?? [],
  };
}

export function storedCells(): CellWork[] {
  const ids = [...new Set([...namesAfter('draft:'), ...namesAfter('other-drafts:')])].sort();
  return ids.map(cellWork).filter(({ draft, others }) => draft !== null || others.length > 0);
}

export function storedWork(): Work {
  const drafts = storedCells().flatMap(({ id, draft, others }) =>
    [draft, ...others].filter(isString).map((code) => ({ id, code })),
  );
  return { solved: solvedExercises(), drafts };
}

function checkSaved(problem: Text | null): void {
  if (problem === storageStrings.full) throw new ScenarioError(strings.full);
  if (problem === storageStrings.blocked) throw new ScenarioError(strings.blocked);
}

function saveOthers(id: string, codes: readonly string[]): void {
  checkSaved(othersSlot(id).save(codes.length > 0 ? { codes } : null));
}

/** Only adds, so it can be repeated after a failure. Throws a `ScenarioError` if storage refuses. */
export function merge(work: Work): Merged {
  const known = new Set(solvedExercises());
  const solved = [...new Set(work.solved)].filter((id) => !known.has(id));
  if (solved.length > 0) checkSaved(markSolved(solved));
  const merged = { solved: solved.length, drafts: 0, others: 0 };
  for (const { id, code } of work.drafts) {
    const { draft, others } = cellWork(id);
    if (code === draft || others.includes(code)) continue;
    if (draft === null) checkSaved(draftSlot(id).save({ code }));
    else saveOthers(id, [...others, code]);
    merged[draft === null ? 'drafts' : 'others']++;
  }
  return merged;
}

/** Makes one of a cell's other versions its draft. The draft is put by first, so that a failure loses neither. */
export function switchTo(id: string, code: string): void {
  const { draft, others } = cellWork(id);
  const all = [...new Set([...others, draft].filter(isString))];
  saveOthers(id, all);
  checkSaved(draftSlot(id).save({ code }));
  saveOthers(
    id,
    all.filter((other) => other !== code),
  );
}
