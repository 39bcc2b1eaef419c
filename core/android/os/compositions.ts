import type { CompositionSnapshot } from '../../trace/snapshot.ts';
import { currentThread, type OsProcess } from './thread.ts';

const shown = new WeakMap<OsProcess, Set<() => CompositionSnapshot>>();

/** Has the State panel show a library's composition, until the result is called. Nothing else depends on it. */
export function showComposition(read: () => CompositionSnapshot): () => void {
  const { process } = currentThread();
  const readers = shown.get(process) ?? new Set();
  shown.set(process, readers.add(read));
  return () => void readers.delete(read);
}

export function compositionsIn(process: OsProcess): CompositionSnapshot[] {
  return [...(shown.get(process) ?? [])].map((read) => read());
}
