import { ScenarioError } from '../../../core/common/errors.ts';
import { unpack } from '../../common/storage/share.ts';
import { cellId } from './cell-id.ts';
import type { Example } from './cell-spec.ts';
import type { CellStore } from './cell-store.ts';

const SLUG = 'playground';

/** Opens what the playground's address names, now and whenever it changes: `#example=NAME` or `#share=…`. */
export function followAddress(store: CellStore, examples: readonly Example[]): Promise<void> {
  addEventListener('hashchange', () => openAddress(store, examples));
  return openAddress(store, examples);
}

async function openAddress(store: CellStore, examples: readonly Example[]): Promise<void> {
  const address = new URLSearchParams(location.hash.slice(1));
  const packed = address.get('share');
  if (packed !== null) return openLink(store, packed);
  const example = location.hash ? examples.find(({ name }) => name === address.get('example')) : examples[0];
  if (!example) return;
  const id = cellId(SLUG, example.script.file.replace(/\.ts$/, ''));
  if (id !== store.source.value.id) void store.open(id, example.script, false);
}

async function openLink(store: CellStore, packed: string): Promise<void> {
  try {
    const { code, file = 'shared.ts', modules = {}, defaults = {}, compare } = await unpack(packed);
    await store.open(
      cellId(SLUG, `link/${fingerprint(packed)}`),
      { code, file, modules, defaults, compare },
      true,
    );
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    store.trouble.value = error.text;
  }
}

/** A link ends in the checksum of what it holds. Edits to its code are kept apart from every other draft. */
function fingerprint(packed: string): string {
  return `${packed.length}-${packed.slice(-16)}`;
}
