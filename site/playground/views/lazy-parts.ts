import { signal } from '@preact/signals';
import { loadPanels } from '../../inspector/panels/lazy-panels.ts';
import type { CellSpec } from '../state/cell-spec.ts';

/** Views that few cells show. Each is `null` until it has been fetched. */
export const comparePart = signal<typeof import('../../inspector/panels/compare/Compare.tsx') | null>(null);
export const instrumentsPart = signal<typeof import('../../tilt/lab/Instruments.tsx') | null>(null);

export async function loadCompare(): Promise<void> {
  comparePart.value = await import('../../inspector/panels/compare/Compare.tsx');
}

async function loadInstruments(): Promise<void> {
  instrumentsPart.value = await import('../../tilt/lab/Instruments.tsx');
}

/** Fetches what the cell's first picture needs. */
export async function loadParts({ script, form, panel }: CellSpec): Promise<void> {
  await Promise.all([
    script.compare && loadCompare(),
    form === 'instruments' && loadInstruments(),
    panel && panel !== 'callbacks' && loadPanels(),
  ]);
}
