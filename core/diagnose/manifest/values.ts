import {
  CONFIG_FLAG_NAMES,
  CONFIG_FLAGS,
  Config,
  type ConfigFlag,
  splitFlags,
} from '../../android/res/config-flags.ts';
import { SCREEN_ORIENTATIONS, type ScreenOrientation } from '../../android/res/screen-orientation.ts';
import { closest } from '../../common/suggest.ts';

/** What an attribute says, or may say. */
export interface Value<T> {
  /** One value if the file settles it; otherwise enough to reach every outcome, the plainest first. */
  readonly choices: readonly T[];
  /** As written, with white space tidied. Empty if the attribute is absent. */
  readonly written: string;
}

/** A word that the build would refuse, with what it probably stands for. */
export interface Slip {
  readonly word: string;
  readonly meant: string | null;
}

export interface SpelledValue<T> extends Value<T> {
  readonly slips: readonly Slip[];
}

const NAMED_BITS = CONFIG_FLAGS.reduce((bits, { bit }) => bits | bit, 0);
const EVERY_CHANGE = NAMED_BITS & ~Config.resourcesUnused;
const ANY_ORIENTATION: readonly ScreenOrientation[] = ['unspecified', 'portrait', 'landscape', 'locked'];

/** A Gradle placeholder, a resource or a theme attribute: its value is in another file. */
export function isReference(text: string): boolean {
  return /^[@?]|\$\{|\{\{/.test(text);
}

/** Decompilers print numbers in decimal or hexadecimal, signed or not. */
export function readNumber(text: string | undefined): number | null {
  return text !== undefined && /^(-?\d{1,10}|0x[\da-f]{1,8})$/i.test(text) ? Number(text) | 0 : null;
}

function bitsOf(word: string): number | null {
  if (word === 'allKnown') return EVERY_CHANGE;
  if (CONFIG_FLAG_NAMES.includes(word as ConfigFlag)) return Config[word as ConfigFlag];
  const number = readNumber(word);
  return number === null ? null : number & NAMED_BITS;
}

export function readFlags(text = ''): SpelledValue<number> {
  const words = splitFlags(text);
  const slips: Slip[] = [];
  let certain = 0;
  let possible = 0;
  for (const word of new Set(words)) {
    const parts = word.split(/[\s,;]+/).filter(Boolean);
    const bits = parts.map(bitsOf);
    if (parts.length > 0 && bits.every((bit) => bit !== null)) {
      for (const bit of bits) certain |= bit;
      if (parts[0] !== word) slips.push({ word, meant: parts.join('|') });
    } else if (isReference(word)) {
      possible = EVERY_CHANGE;
    } else {
      const meant = closest(word, CONFIG_FLAG_NAMES) ?? null;
      slips.push({ word, meant });
      possible |= meant ? Config[meant as ConfigFlag] : EVERY_CHANGE;
    }
  }
  return { choices: [...new Set([certain, certain | possible])], written: words.join('|'), slips };
}

export function readOrientation(written = ''): SpelledValue<ScreenOrientation> {
  const number = readNumber(written);
  const name = number === null ? written || 'unspecified' : SCREEN_ORIENTATIONS[number + 1];
  const known = SCREEN_ORIENTATIONS.find((orientation) => orientation === name);
  if (known)
    return { choices: known === 'behind' ? ANY_ORIENTATION : [known], written: written && known, slips: [] };
  const slips = isReference(written)
    ? []
    : [{ word: written, meant: closest(written, SCREEN_ORIENTATIONS) ?? null }];
  return { choices: ANY_ORIENTATION, written, slips };
}

export function readBoolean(written = ''): Value<boolean> {
  const value = written.toLowerCase() === 'true' || Boolean(readNumber(written));
  return { choices: isReference(written) ? [false, true] : [value], written };
}

/** From `android:appCategory`, in which `game` is 0. */
export function readIsGame(written = ''): Value<boolean> {
  return {
    choices: isReference(written) ? [false, true] : [written === 'game' || readNumber(written) === 0],
    written,
  };
}

/** Text from the file, short enough to quote in a sentence. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 200 ? `${line.slice(0, 200)}…` : line;
}
