import { localeSortKey } from './locale-qualifier.ts';
import { LOCALE, type QualifierKind, ROUNDS, type Setting } from './qualifiers.ts';
import type { Candidate, Folder } from './resource-table.ts';

/** Drops the folders that contradict the device, then goes through the rest in the table's order and keeps the better. */
export function chooseBest(candidates: readonly Candidate[], setting: Setting): Candidate | undefined {
  const key = ({ folder }: Candidate): string => localeSortKey(folder.qualifiers.get(LOCALE));
  const [first, ...others] = candidates
    .filter(({ folder }) => [...folder.qualifiers].every(([kind, word]) => kind.fit(word, setting) !== null))
    .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  return others.reduce(
    (best, next) => (isBetterThan(next.folder, best.folder, setting) ? next : best),
    first,
  );
}

/** The first qualifier that tells two folders apart decides. */
function isBetterThan(folder: Folder, other: Folder, setting: Setting): boolean {
  for (const kinds of ROUNDS) {
    const lead = kinds.reduce((sum, kind) => sum + compare(kind, folder, other, setting), 0);
    // Since locales are ranked, a worse one no longer ends the comparison: a later qualifier can still win it.
    const goesOn = lead < 0 && kinds[0] === LOCALE && setting.facts.matchesLocalesByScript;
    if (lead !== 0 && !goesOn) return lead > 0;
  }
  return false;
}

function compare(kind: QualifierKind, folder: Folder, other: Folder, setting: Setting): number {
  const [a, b] = [folder.qualifiers.get(kind), other.qualifiers.get(kind)];
  if (a === b) return 0;
  const merit = (word: string | undefined): number => (word && kind.fit(word, setting)) || 0;
  return kind.compare ? kind.compare(a, b, setting) : merit(a) - merit(b);
}
