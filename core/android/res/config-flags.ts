import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { FLAG_MEANINGS } from './meanings.ts';
import { messages } from './messages.ts';

/** The bits of a configuration change, named as in `android:configChanges`. */
export const Config = {
  mcc: 0x0001,
  mnc: 0x0002,
  locale: 0x0004,
  touchscreen: 0x0008,
  keyboard: 0x0010,
  keyboardHidden: 0x0020,
  navigation: 0x0040,
  orientation: 0x0080,
  screenLayout: 0x0100,
  uiMode: 0x0200,
  screenSize: 0x0400,
  smallestScreenSize: 0x0800,
  density: 0x1000,
  layoutDirection: 0x2000,
  colorMode: 0x4000,
  grammaticalGender: 0x8000,
  resourcesUnused: 0x0800_0000,
  fontWeightAdjustment: 0x1000_0000,
  /** Hidden: no manifest can name it. */
  windowConfiguration: 0x2000_0000,
  fontScale: 0x4000_0000,
  // Negative, as in Java, so that it equals what the bitwise operators give.
  assetsPaths: 1 << 31,
} as const;

/** A name that `android:configChanges` accepts. */
export type ConfigFlag = Exclude<keyof typeof Config, 'windowConfiguration'>;

const SINCE: Readonly<Partial<Record<ConfigFlag, number>>> = {
  screenLayout: 4,
  uiMode: 8,
  screenSize: 13,
  smallestScreenSize: 13,
  layoutDirection: 17,
  density: 24,
  colorMode: 26,
  fontWeightAdjustment: 31,
  grammaticalGender: 34,
  resourcesUnused: 36,
  assetsPaths: 36,
};

export interface ConfigFlagInfo {
  readonly name: ConfigFlag;
  readonly bit: number;
  /** The first API level whose manifests can name it. */
  readonly since: number;
  readonly meaning: Text;
}

const BITS = Object.entries(Config);

export const CONFIG_FLAG_NAMES = Object.keys(FLAG_MEANINGS) as readonly ConfigFlag[];

export const CONFIG_FLAGS: readonly ConfigFlagInfo[] = CONFIG_FLAG_NAMES.map((name) => ({
  name,
  bit: Config[name],
  since: SINCE[name] ?? 1,
  meaning: FLAG_MEANINGS[name],
}));

/** The names of the set bits, lowest first. */
export function flagNames(bits: number): string[] {
  return BITS.filter(([, bit]) => bits & bit).map(([name]) => name);
}

/** `orientation|screenSize`, or `none`. */
export function describeFlags(bits: number): string {
  return flagNames(bits).join('|') || 'none';
}

/** The words of a flag list, which may be spread over lines. */
export function splitFlags(text: string): string[] {
  return text
    .split('|')
    .map((word) => word.trim())
    .filter(Boolean);
}

export function parseConfigChanges(text: string): number {
  if (typeof text !== 'string') throw new ScenarioError(messages.notFlagList(quote(text)));
  return splitFlags(text).reduce(
    (bits, word) => bits | Config[oneOf(messages.configChangesFlag, word, CONFIG_FLAG_NAMES)],
    0,
  );
}
