import type { Facts } from '../platform/facts.ts';
import { Config } from './config-flags.ts';
import { Configuration } from './configuration.ts';
import { parseLocale } from './locale.ts';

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
  /** The first level that understands it. Older ones never see the folder. */
  readonly since: number;
  /** Its spellings, where they are a fixed few. */
  readonly words: readonly string[];
  readonly accepts: (word: string) => boolean;
  /** How well the word suits the setting: above 0, and higher is better. `null` rules the folder out. */
  readonly fit: (word: string, setting: Setting) => number | null;
  /** The word that a folder without this kind is taken to have. */
  readonly implied?: string;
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
  return { name, change, since, words, accepts: (word) => words.includes(word), fit };
}

function patterned(name: string, change: number, pattern: RegExp, fit: QualifierKind['fit']): QualifierKind {
  return { name, change, since: 1, words: [], accepts: (word) => pattern.test(word), fit };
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

function exactly(field: 'mcc' | 'mnc'): QualifierKind {
  return patterned(field, Config[field], new RegExp(`^${field}\\d{1,3}$`), (word, { config }) =>
    numberIn(word) === config[field] ? 1 : null,
  );
}

/** The same region is best, then no region, then (where the level allows it) another region. */
function fitLocale(word: string, { config, facts }: Setting): number | null {
  if (config.locale === null) return null;
  const wanted = parseLocale(config.locale);
  const offered = parseLocale(word.replace(/^b\+/, '').replaceAll('+', '-').replace('-r', '-'));
  if (offered.language !== wanted.language) return null;
  if (facts.matchesLocalesByScript && offered.maximize().script !== wanted.maximize().script) return null;
  if (!offered.region) return 2;
  if (offered.region === wanted.region) return 3;
  return facts.matchesLocalesByScript ? 1 : null;
}

/** No density is ruled out: Android scales the nearest one, and would rather scale down than up. */
function fitDensity(word: string, { config }: Setting): number {
  const wanted = config.densityDpi || config.metricsDpi || DENSITIES.mdpi;
  if (word === 'anydpi') return 3;
  const offered = word === 'nodpi' ? 0xffff : (DENSITIES[word] ?? numberIn(word));
  return offered >= wanted ? 1 + wanted / offered : offered / wanted;
}

/** A smaller size class will do, and the nearest wins. */
function fitSize(word: string, { config }: Setting): number | null {
  const size = SIZE_WORDS.indexOf(word) + 1;
  return config.isLayoutSizeAtLeast(size) ? size : null;
}

/** While a soft keyboard exists, keys count as exposed; the exact word is the better match. */
function fitKeys(word: string, { config }: Setting): number | null {
  if (config.keyboardHidden === Configuration.KEYBOARDHIDDEN_YES) return word === 'keyshidden' ? 2 : null;
  if (word === 'keyshidden') return null;
  const soft = config.hardKeyboardHidden === Configuration.HARDKEYBOARDHIDDEN_YES;
  if (word === 'keyssoft') return soft ? 2 : null;
  return soft ? 1 : 2;
}

/** In Android's order of precedence, which is also the order they must have in a folder's name. */
export const QUALIFIER_KINDS: readonly QualifierKind[] = [
  exactly('mcc'),
  exactly('mnc'),
  patterned(
    'locale',
    Config.locale,
    /^([a-z]{2}(-r[A-Z]{2})?|b\+[a-z]{2,3}(\+[A-Z][a-z]{3})?(\+([A-Z]{2}|\d{3}))?)$/,
    fitLocale,
  ),
  choice('direction', Config.layoutDirection, ['ldltr', 'ldrtl'], (c) => c.getLayoutDirection() + 1, 17),
  atLeast('smallestWidth', Config.smallestScreenSize, /^sw\d+dp$/, (s) => s.config.smallestScreenWidthDp),
  atLeast('width', Config.screenSize, /^w\d+dp$/, (s) => s.config.screenWidthDp),
  atLeast('height', Config.screenSize, /^h\d+dp$/, (s) => s.config.screenHeightDp),
  { ...choice('size', Config.screenLayout, SIZE_WORDS, () => 0), fit: fitSize, implied: 'normal' },
  choice('long', Config.screenLayout, ['notlong', 'long'], (c) => (c.screenLayout >> 4) & 3),
  choice('gamut', Config.colorMode, ['nowidecg', 'widecg'], () => 1, 26),
  choice('range', Config.colorMode, ['lowdr', 'highdr'], () => 1, 26),
  choice('orientation', Config.orientation, ['port', 'land'], (c) => c.orientation),
  choice(
    'uiMode',
    Config.uiMode,
    ['desk', 'car', 'television', 'appliance', 'watch'],
    (c) => (c.uiMode & 0x0f) - 1,
  ),
  choice('night', Config.uiMode, ['notnight', 'night'], (c) => (c.uiMode >> 4) & 3),
  {
    ...patterned('density', Config.density, /^(l|m|tv|x{0,3}h|no|any|[1-9]\d*)dpi$/, fitDensity),
    words: Object.keys(DENSITIES),
    implied: 'mdpi',
  },
  choice('touchscreen', Config.touchscreen, ['notouch', 'stylus', 'finger'], (c) => c.touchscreen),
  {
    ...choice('keys', Config.keyboardHidden, ['keysexposed', 'keyshidden', 'keyssoft'], () => 0),
    fit: fitKeys,
  },
  choice('keyboard', Config.keyboard, ['nokeys', 'qwerty', '12key'], (c) => c.keyboard),
  choice('navigationKeys', Config.keyboardHidden, ['navexposed', 'navhidden'], (c) => c.navigationHidden),
  choice('navigation', Config.navigation, ['nonav', 'dpad', 'trackball', 'wheel'], (c) => c.navigation),
  atLeast('version', 0, /^v\d+$/, (s) => s.facts.apiLevel),
];

/** The rounds in which folders are compared. Width and height share one: the nearest in sum wins. */
export const ROUNDS: readonly (readonly QualifierKind[])[] = QUALIFIER_KINDS.flatMap((kind, index) => {
  if (kind.name === 'height') return [];
  return [kind.name === 'width' ? [kind, QUALIFIER_KINDS[index + 1]] : [kind]];
});
