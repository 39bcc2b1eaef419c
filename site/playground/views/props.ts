import type { Language } from '../../../core/common/text.ts';
import type { CellStore } from '../state/cell-store.ts';

export interface CellProps {
  readonly store: CellStore;
  readonly lang: Language;
}
