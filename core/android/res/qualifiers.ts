import type { Facts } from '../platform/facts.ts';
import { Config } from './config-flags.ts';
import { Configuration } from './configuration.ts';
import { compareLocales, isLocaleWord, matchesLocale } from './locale-qualifier.ts';

/** What a folder is matched against. */
export interface Setting {
  readonly config: Configuration;
  readonly facts: Facts;
}

/** One kind of qualifier in a resource folder's name. */
export interface QualifierKind {
  readonly name: string;
  /** The configuration change that can alter whether it matches. */
  readonly change: number;
  /** The first level that understands a word. Older ones never see the folder. */
  readonly since: (word: string) => number;
  /** Its spellings, where they are a fixed few. */
  readonly words: readonly string[];
  readonly accepts: (word: string) => boolean;
  /** How well the word suits the setting: above 0, and higher is better. `null` rules the folder out. */
  readonly fit: (word: string, setting: Setting) => number | null;
  /** Takes the place of `fit` in ranking two folders, either of which may lack the word. Above 0 if `a` is better. */
  readonly compare?: (a: string | undefined, b: string | undefined, setting: Setting) => number;
}

export const SIZE_WORDS = ['small', 'normal', 'large', 'xlarge'];

const DENSITIES: Readonly<Record<string, number>> = {
  ldpi: 120,
  mdpi: 160,
  tvdpi: 213,
  hdpi: 240,
  xhdpi: 320,
  xxhdpi: 480,
  xxxhdpi: 640,
};

export const numberIn = (word: string): number => Number(word.replace(/\D/g, ''));

/** `words[n]` matches when the field's value is `n + 1`. */
function choice(
  name: string,
  change: number,
  words: readonly string[],
  read: (config: Configuration) => number,
  since = 1,
): QualifierKind {
  const fit: QualifierKind['fit'] = (word, { config }) => (words[read(config) - 1] === word ? 1 : null);
  return { name, change, since: () => since, words, accepts: (word) => words.includes(word), fit };
}

function patterned(name: string, change: number, pattern: RegExp, fit: QualifierKind['fit']): QualifierKind {
  return { name, change, since: () => 1, words: [], accepts: (word) => pattern.test(word), fit };
}

/** The largest number that the device reaches wins. */
function atLeast(
  name: string,
  change: number,
  pattern: RegExp,
  read: (setting: Setting) => number,
): QualifierKind {
  return patterned(name, change, pattern, (word, setting) =>
    numberIn(word) <= read(setting) ? numberIn(word) : null,
  );
}

/** A device without a SIM has neither code, and `mnc00` is a real network. */
function exactly(field: 'mcc' | 'mnc', pattern: RegExp): QualifierKind {
  return patterned(field, Config[field], pattern, (word, { config }) =>
    config[field] !== 0 && numberIn(word) === config[field] ? 1 : null,
  );
}

export const LOCALE: QualifierKind = {
  ...patterned('locale', Config.locale, /^/, (word, setting) => (matchesLocale(word, setting) ? 1 : null)),
  accepts: isLocaleWord,
  compare: compareLocales,
};

const dpiOf = (word = 'mdpi'): number => (word === 'nodpi' ? 0xffff : (DENSITIES[word] ?? numberIn(word)));
const deviceDpi = (config: Configuration): number => config.densityDpi || config.metricsDpi || DENSITIES.mdpi;

/** No density is ruled out, since Android scales a picture. A folder without one counts as mdpi. */
function compareDensities(a: string | undefined, b: string | undefined, { config, facts }: Setting): number {
  if (a === 'anydpi' || b === 'anydpi') return a === 'anydpi' ? 1 : -1;
  const wanted = deviceDpi(config);
  const [low, high] = [Math.min(dpiOf(a), dpiOf(b)), Math.max(dpiOf(a), dpiOf(b))];
  const scalesUp = !facts.alwaysScalesDown && (2 * low - wanted) * high > wanted * wanted;
  const lowWins = high > wanted && (low >= wanted || scalesUp);
  const aIsHigh = low === high ? a !== undefined : dpiOf(a) === high;
  return aIsHigh === lowWins ? -1 : 1;
}

/** `800x480`, the longer side first: the largest that the screen's pixels reach wins. */
function fitPixels(word: string, { config }: Setting): number | null {
  const [long, short] = word.split('x').map(Number);
  const { width = 0, height = 0 } = config.printing?.app ?? {};
  const scale = deviceDpi(config) / DENSITIES.mdpi;
  return long <= Math.max(width, height) * scale && short <= Math.min(width, height) * scale
    ? long + short
    : null;
}

/** A smaller size class will do, and the nearest wins. */
function fitSize(word: string, { config }: Setting): number | null {
  const size = SIZE_WORDS.indexOf(word) + 1;
  return config.isLayoutSizeAtLeast(size) ? size : null;
}

/** A folder without a size counts as normal, and loses only to the word itself. */
function compareSizes(a: string | undefined, b: string | undefined, setting: Setting): number {
  const rank = (word: string | undefined): number =>
    (fitSize(word ?? 'normal', setting) ?? 0) - (word ? 0 : 0.5);
  return rank(a) - rank(b);
}

/** While a soft keyboard exists, keys count as exposed; the exact word is the better match. */
function fitKeys(word: string, { config }: Setting): number | null {
  if (config.keyboardHidden === Configuration.KEYBOARDHIDDEN_YES) return word === 'keyshidden' ? 2 : null;
  if (word === 'keyshidden') return null;
  const soft = config.hardKeyboardHidden === Configuration.HARDKEYBOARDHIDDEN_YES;
  if (word === 'keyssoft') return soft ? 2 : null;
  return soft ? 1 : 2;
}

/** In the order that they must have in a folder's name. Words are in lower case. */
export const QUALIFIER_KINDS: readonly QualifierKind[] = [
  exactly('mcc', /^mcc\d{3}$/),
  exactly('mnc', /^mnc\d{1,3}$/),
  LOCALE,
  choice('gender', Config.grammaticalGender, ['neuter', 'feminine', 'masculine'], () => 0, 34),
  choice('direction', Config.layoutDirection, ['ldltr', 'ldrtl'], (c) => c.getLayoutDirection() + 1, 17),
  atLeast('smallestWidth', Config.smallestScreenSize, /^sw\d+dp$/, (s) => s.config.smallestScreenWidthDp),
  atLeast('width', Config.screenSize, /^w\d+dp$/, (s) => s.config.screenWidthDp),
  atLeast('height', Config.screenSize, /^h\d+dp$/, (s) => s.config.screenHeightDp),
  { ...choice('size', Config.screenLayout, SIZE_WORDS, () => 0), fit: fitSize, compare: compareSizes },
  choice('long', Config.screenLayout, ['notlong', 'long'], (c) => (c.screenLayout >> 4) & 3),
  choice('round', Config.screenLayout, ['notround', 'round'], () => 1, 23),
  choice('gamut', Config.colorMode, ['nowidecg', 'widecg'], () => 1, 26),
  choice('range', Config.colorMode, ['lowdr', 'highdr'], () => 1, 26),
  choice('orientation', Config.orientation, ['port', 'land', 'square'], (c) => c.orientation),
  choice(
    'uiMode',
    Config.uiMode,
    ['desk', 'car', 'television', 'appliance', 'watch', 'vrheadset'],
    (c) => (c.uiMode & 0x0f) - 1,
  ),
  choice('night', Config.uiMode, ['notnight', 'night'], (c) => (c.uiMode >> 4) & 3),
  {
    ...patterned('density', Config.density, /^(l|m|tv|x{0,3}h|no|any|[1-9]\d*)dpi$/, () => 1),
    words: Object.keys(DENSITIES),
    since: (word) => (word === 'anydpi' ? 21 : 1),
    compare: compareDensities,
  },
  choice('touchscreen', Config.touchscreen, ['notouch', 'stylus', 'finger'], (c) => c.touchscreen),
  {
    ...choice('keys', Config.keyboardHidden, ['keysexposed', 'keyshidden', 'keyssoft'], () => 0),
    fit: fitKeys,
  },
  choice('keyboard', Config.keyboard, ['nokeys', 'qwerty', '12key'], (c) => c.keyboard),
  choice('navigationKeys', Config.keyboardHidden, ['navexposed', 'navhidden'], (c) => c.navigationHidden),
  choice('navigation', Config.navigation, ['nonav', 'dpad', 'trackball', 'wheel'], (c) => c.navigation),
  patterned('pixels', Config.screenSize, /^\d+x\d+$/, fitPixels),
  atLeast('version', 0, /^v\d+$/, (s) => s.facts.apiLevel),
];

const kindsNamed = (...names: string[]): QualifierKind[] =>
  QUALIFIER_KINDS.filter(({ name }) => names.includes(name));

/**
 * The rounds in which folders are compared. They follow the order in a name, except that width and
 * height share one, in which the nearest in sum wins, and that `navhidden` outranks `qwerty`.
 */
export const ROUNDS: readonly (readonly QualifierKind[])[] = QUALIFIER_KINDS.flatMap((kind) => {
  if (kind.name === 'width') return [kindsNamed('width', 'height')];
  if (kind.name === 'keyboard') return [kindsNamed('navigationKeys'), [kind]];
  return kind.name === 'height' || kind.name === 'navigationKeys' ? [] : [[kind]];
});
