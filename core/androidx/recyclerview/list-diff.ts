/** `removed` items from `start` make way for `inserted` ones. */
export interface Edit {
  readonly start: number;
  readonly removed: number;
  readonly inserted: number;
}

/** The edits that keep the most items in place, from the end of the list to its start. A move is two edits. */
export function editsBetween<T>(
  old: readonly T[],
  next: readonly T[],
  same: (a: T, b: T) => boolean,
): Edit[] {
  let from = 0;
  while (from < old.length && from < next.length && same(old[from], next[from])) from++;
  let [a, b] = [old.length, next.length];
  while (a > from && b > from && same(old[a - 1], next[b - 1])) [a, b] = [a - 1, b - 1];

  // kept[i][j]: how many the first i and the first j of the parts that differ have in common.
  const kept = Array.from({ length: a - from + 1 }, () => new Uint32Array(b - from + 1));
  const matches = (i: number, j: number): boolean => same(old[from + i - 1], next[from + j - 1]);
  for (let i = 1; i <= a - from; i++) {
    for (let j = 1; j <= b - from; j++)
      kept[i][j] = matches(i, j) ? kept[i - 1][j - 1] + 1 : Math.max(kept[i - 1][j], kept[i][j - 1]);
  }

  const edits: Edit[] = [];
  for (let [i, j] = [a - from, b - from]; i > 0 || j > 0; ) {
    if (i > 0 && j > 0 && matches(i, j)) [i, j] = [i - 1, j - 1];
    else if (j === 0 || (i > 0 && kept[i - 1][j] > kept[i][j - 1])) {
      i--;
      edits.push({ start: from + i, removed: 1, inserted: 0 });
    } else {
      j--;
      edits.push({ start: from + i, removed: 0, inserted: 1 });
    }
  }
  return edits;
}
