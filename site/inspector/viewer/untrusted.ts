const LONGEST_TEXT = 4000;

/** Whatever the sandbox sent, as a string of a length that a page can lay out. */
export function plain(value: unknown, longest = LONGEST_TEXT): string {
  if (value === null || value === undefined) return '';
  const text = typeof value === 'object' ? '[object]' : String(value);
  return text.length > longest ? `${text.slice(0, longest)}…` : text;
}

/** A number that is safe in a style or a loop. Anything else counts as `min`. */
export function between(value: unknown, min: number, max: number): number {
  return typeof value === 'number' && value > min ? Math.min(value, max) : min;
}

/** A table's own entry, so that a key such as `constructor` finds nothing. */
export function entry<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
