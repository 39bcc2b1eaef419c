import { distance } from 'fastest-levenshtein';
import { ScenarioError } from './errors.ts';
import type { Text } from './text.ts';

/** The known word that `given` is probably a slip for. */
export function closest(given: string, known: readonly string[]): string | undefined {
  const ranked = known
    .map((word) => ({ word, edits: distance(given.toLowerCase(), word.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits);
  const best = ranked[0];
  return best && best.edits <= Math.max(1, Math.floor(best.word.length / 3)) ? best.word : undefined;
}

/** A value as a message quotes it. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return value.name || 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? '[…]' : '{…}';
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** Returns `given` if it is one of `known`; otherwise refuses it, with the nearest choice or all of them. */
export function oneOf<T extends string | number>(what: Text, given: unknown, known: readonly T[]): T {
  const match = known.find((choice) => choice === given);
  if (match !== undefined) return match;
  const words = known.filter((choice) => typeof choice === 'string');
  const guess = typeof given === 'string' ? closest(given, words) : undefined;
  const choices = known.map(quote).join(', ');
  throw new ScenarioError({
    en: `Unknown ${what.en} ${quote(given)}. ${guess ? `Did you mean "${guess}"?` : `Use one of ${choices}.`}`,
    'zh-cn': `未知的${what['zh-cn']} ${quote(given)}。${guess ? `是不是想写 "${guess}"？` : `可用的值：${choices}。`}`,
  });
}
