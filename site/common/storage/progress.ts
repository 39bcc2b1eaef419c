import type { Text } from '../../../core/common/text.ts';
import { isListOf, isString } from '../shape-checks.ts';
import { Slot } from './slot.ts';

/** Sent to the window when an exercise is solved in this tab. */
export const PROGRESS_EVENT = 'relaunch:progress';

const slot = new Slot('progress', ({ solved }) => (isListOf(solved, isString) ? { solved } : null));

/** The cell ids of the exercises solved so far. */
export function solvedExercises(): readonly string[] {
  return slot.load().value?.solved ?? [];
}

/** Returns what the reader should know if the record could not be read or written. */
export function markSolved(cellIds: string | readonly string[]): Text | null {
  const { value, problem } = slot.load();
  const failed = slot.save({ solved: [...new Set((value?.solved ?? []).concat(cellIds))] });
  globalThis.dispatchEvent?.(new Event(PROGRESS_EVENT));
  return failed ?? problem;
}
