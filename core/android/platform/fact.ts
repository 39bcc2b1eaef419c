import type { Text } from '../../common/text.ts';
import type { Level } from './levels.ts';

/** One thing that differs by API level or target SDK. The book's version table is generated from these. */
export interface Fact<T extends boolean | number | string | null> {
  /** A statement that is true or false, or the name of a quantity. */
  readonly text: Text;
  /** Where to read it in AOSP: `Class.method`. */
  readonly source: string;
  readonly value: (api: Level, targetSdk: number) => T;
}

export function fact<T extends boolean | number | string | null>(
  source: string,
  text: Text,
  value: (api: Level, targetSdk: number) => T,
): Fact<T> {
  return { source, text, value };
}
