import { Config } from '../../android/res/config-flags.ts';
import { Configuration } from '../../android/res/configuration.ts';
import { SIZE_WORDS } from '../../android/res/qualifiers.ts';

/** A resource qualifier that tells the two sides of a change apart. */
export interface Threshold {
  /** The change that it makes count. */
  readonly bit: number;
  /** One such qualifier. */
  readonly qualifier: string;
  /** All of them: `w412dp–w891dp`. */
  readonly range: string;
}

/** Changes that only a rare app has resources for. */
export const PERIPHERAL_BITS = Config.keyboard | Config.keyboardHidden | Config.navigation;

interface Dimension {
  readonly bit: number;
  readonly read: (config: Configuration) => number;
  /** The qualifiers that tell `low` from `high`, in order. */
  readonly between: (low: number, high: number) => readonly string[];
  /** Of a size, a message names the range; of the others, one example. */
  readonly ordered: boolean;
}

function size(bit: number, read: Dimension['read'], word: (value: number) => string): Dimension {
  const between = (low: number, high: number): string[] =>
    Array.from({ length: high - low }, (_, index) => word(low + 1 + index));
  return { bit, read, between, ordered: true };
}

function choice(bit: number, read: Dimension['read'], words: readonly string[]): Dimension {
  return { bit, read, between: () => words, ordered: false };
}

const { SCREENLAYOUT_SIZE_MASK, SCREENLAYOUT_LONG_MASK } = Configuration;

const DIMENSIONS: readonly Dimension[] = [
  size(
    Config.screenSize,
    (config) => config.screenWidthDp,
    (dp) => `w${dp}dp`,
  ),
  size(
    Config.screenSize,
    (config) => config.screenHeightDp,
    (dp) => `h${dp}dp`,
  ),
  size(
    Config.smallestScreenSize,
    (config) => config.smallestScreenWidthDp,
    (dp) => `sw${dp}dp`,
  ),
  size(
    Config.screenLayout,
    (config) => config.screenLayout & SCREENLAYOUT_SIZE_MASK,
    (level) => SIZE_WORDS[level - 1],
  ),
  choice(Config.screenLayout, (config) => config.screenLayout & SCREENLAYOUT_LONG_MASK, ['notlong', 'long']),
  choice(Config.keyboard, (config) => config.keyboard, ['nokeys', '12key', 'qwerty']),
  choice(Config.keyboardHidden, (config) => config.hardKeyboardHidden, [
    'keyssoft',
    'keyshidden',
    'keysexposed',
  ]),
  choice(Config.keyboardHidden, (config) => config.navigationHidden, ['navhidden', 'navexposed']),
  choice(Config.navigation, (config) => config.navigation, ['nonav', 'wheel', 'trackball', 'dpad']),
];

/** The thresholds that these configurations cross: of the app's own qualifiers if known, or else of any. */
export function thresholdsBetween(
  configurations: readonly Configuration[],
  own: ReadonlySet<string> | null,
): Threshold[] {
  return DIMENSIONS.flatMap(({ bit, read, between, ordered }) => {
    const values = configurations.map(read);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const crossed = low < high ? between(low, high).filter((word) => own?.has(word) ?? true) : [];
    const qualifier = crossed.at(-1);
    if (!qualifier) return [];
    return {
      bit,
      qualifier,
      range: ordered && !own ? [...new Set([crossed[0], qualifier])].join('–') : qualifier,
    };
  });
}
