import { Slot } from './slot.ts';

export interface Draft {
  readonly code: string;
}

/** A cell's id has no language in it, so both translations of a page share one draft. */
export function draftSlot(cellId: string): Slot<Draft> {
  return new Slot(`draft:${cellId}`, ({ code }) => (typeof code === 'string' ? { code } : null));
}
