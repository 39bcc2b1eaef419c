import { factsFor } from '../../android/platform/facts.ts';
import { DEFAULT_LEVEL } from '../../android/platform/levels.ts';
import { handledChanges } from '../../android/res/activity-info.ts';
import { CONFIG_FLAGS, Config, splitFlags } from '../../android/res/config-flags.ts';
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
  /** If it is a real flag that this attribute does not take: those that it does. */
  readonly accepted?: readonly string[];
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

/** The words that a flags attribute takes, with their bits. */
type Flags = ReadonlyMap<string, number>;

const CONFIG_CHANGES_FLAGS: Flags = new Map([
  ...CONFIG_FLAGS.map(({ name, bit }) => [name, bit] as const),
  ['allKnown', EVERY_CHANGE],
]);

/** It can only undo a default, so it takes only the changes that Android handles by default. */
export const RECREATE_ON_FLAGS: Flags = new Map(
  CONFIG_FLAGS.filter(({ bit }) => bit & handledChanges(0, 0, factsFor(DEFAULT_LEVEL))).map(
    ({ name, bit }) => [name, bit],
  ),
);

function bitsOf(word: string, flags: Flags): number | null {
  const number = readNumber(word);
  return flags.get(word) ?? (number === null ? null : number & NAMED_BITS);
}

export function readFlags(text = '', flags = CONFIG_CHANGES_FLAGS): SpelledValue<number> {
  const words = splitFlags(text);
  const hasEmptyWord = text.includes('|') && words.length < text.split('|').length;
  const slips: Slip[] = hasEmptyWord ? [{ word: '', meant: null }] : [];
  let certain = 0;
  let possible = 0;
  for (const word of new Set(words)) {
    const parts = word.split(/[\s,;]+/).filter(Boolean);
    const bits = parts.map((part) => bitsOf(part, flags));
    if (parts.length > 0 && bits.every((bit) => bit !== null)) {
      for (const bit of bits) certain |= bit;
      if (parts[0] !== word) slips.push({ word, meant: parts.join('|') });
    } else if (isReference(word)) {
      possible = EVERY_CHANGE;
    } else if (CONFIG_CHANGES_FLAGS.has(word)) {
      slips.push({ word, meant: null, accepted: [...flags.keys()] });
    } else {
      const meant = closest(word, [...flags.keys()]) ?? null;
      slips.push({ word, meant });
      possible |= flags.get(meant ?? '') ?? EVERY_CHANGE;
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
