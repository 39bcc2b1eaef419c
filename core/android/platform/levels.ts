export const LEVELS = [10, 18, 22, 29, 34, 36, 37] as const;
export type Level = (typeof LEVELS)[number];
export const DEFAULT_LEVEL: Level = 37;

/** What people call each API level, simulated or not. 20 was for watches alone. */
const VERSIONS: Readonly<Record<number, string>> = {
  10: '2.3',
  11: '3.0',
  12: '3.1',
  13: '3.2',
  14: '4.0',
  15: '4.0.3',
  16: '4.1',
  17: '4.2',
  18: '4.3',
  19: '4.4',
  21: '5.0',
  22: '5.1',
  23: '6.0',
  24: '7.0',
  25: '7.1',
  26: '8.0',
  27: '8.1',
  28: '9',
  29: '10',
  30: '11',
  31: '12',
  32: '12L',
  33: '13',
  34: '14',
  35: '15',
  36: '16',
  37: '17',
};

/** Every level from the first simulated one to the last, in order. */
export const API_LEVELS: readonly number[] = Object.keys(VERSIONS).map(Number);

export function versionOf(api: number): string {
  return VERSIONS[api];
}

export interface Release {
  /** As people know it: "Android 5.1". */
  readonly version: string;
  /** The AOSP tag to link to, where the level was modelled from source. */
  readonly tag: string | null;
}

/** 36 and 37 have no tag: they are documented differences from 34, and less certain. */
export const RELEASES: Readonly<Record<Level, Release>> = {
  10: { version: versionOf(10), tag: 'android-2.3.7_r1' },
  18: { version: versionOf(18), tag: 'android-4.3_r1' },
  22: { version: versionOf(22), tag: 'android-5.1.1_r1' },
  29: { version: versionOf(29), tag: 'android-10.0.0_r1' },
  34: { version: versionOf(34), tag: 'android-14.0.0_r1' },
  36: { version: versionOf(36), tag: null },
  37: { version: versionOf(37), tag: null },
};

/** Values that start at a level and hold until the next entry. */
export type History<T> = { readonly 10: T } & Partial<Readonly<Record<Level, T>>>;

export function atLevel<T>(history: History<T>, api: Level): T {
  let value = history[10];
  for (const level of LEVELS) {
    if (level <= api && level in history) value = history[level] as T;
  }
  return value;
}

/** The same history, but with nothing before the level `first`. */
export function since<T>(first: Level, history: History<T>): History<T | null> {
  const later = LEVELS.filter((api) => api >= first).map((api) => [api, atLevel(history, api)]);
  return { 10: null, ...Object.fromEntries(later) };
}
