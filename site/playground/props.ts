import type { Language } from '../../core/text.ts';
import type { CellStore } from './cell-store.ts';

export interface CellProps {
  readonly store: CellStore;
  readonly lang: Language;
}
