import { Config } from '../../android/res/config-flags.ts';
import { Configuration } from '../../android/res/configuration.ts';
import { SIZE_WORDS } from '../../android/res/qualifiers.ts';

/** A resource qualifier that would tell the two sides of a change apart. */
export interface Threshold {
  /** The change that it makes count. */
  readonly bit: number;
  /** One such qualifier. */
  readonly qualifier: string;
  /** All of them: `w412dp–w891dp`. */
  readonly range: string;
}

const DIMENSIONS = [
  ['w', 'screenWidthDp', Config.screenSize],
  ['h', 'screenHeightDp', Config.screenSize],
  ['sw', 'smallestScreenWidthDp', Config.smallestScreenSize],
] as const;

export function thresholdsBetween(configurations: readonly Configuration[]): Threshold[] {
  const span = (read: (config: Configuration) => number): [low: number, high: number] => {
    const values = configurations.map(read);
    return [Math.min(...values), Math.max(...values)];
  };
  const thresholds: Threshold[] = [];
  const add = (bit: number, [low, high]: [number, number], word: (value: number) => string): void => {
    const words = new Set([word(low + 1), word(high)]);
    if (low < high) thresholds.push({ bit, qualifier: word(high), range: [...words].join('–') });
  };
  for (const [prefix, field, bit] of DIMENSIONS)
    add(
      bit,
      span((config) => config[field]),
      (dp) => `${prefix}${dp}dp`,
    );
  const layout = (mask: number): [number, number] => span((config) => config.screenLayout & mask);
  add(Config.screenLayout, layout(Configuration.SCREENLAYOUT_SIZE_MASK), (size) => SIZE_WORDS[size - 1]);
  add(Config.screenLayout, layout(Configuration.SCREENLAYOUT_LONG_MASK), () => 'long');
  add(
    Config.keyboard,
    span((config) => config.keyboard),
    () => 'qwerty',
  );
  add(
    Config.keyboardHidden,
    span((config) => config.hardKeyboardHidden),
    () => 'keysexposed',
  );
  return thresholds;
}
