export const LEVELS = [10, 18, 22, 29, 34, 36, 37] as const;
export type Level = (typeof LEVELS)[number];
export const DEFAULT_LEVEL: Level = 37;

export interface Release {
  /** As people know it: "Android 5.1". */
  readonly version: string;
  /** The AOSP tag to link to, where the level was modelled from source. */
  readonly tag: string | null;
}

/** 36 and 37 have no tag: they are documented differences from 34, and less certain. */
export const RELEASES: Readonly<Record<Level, Release>> = {
  10: { version: '2.3', tag: 'android-2.3.7_r1' },
  18: { version: '4.3', tag: 'android-4.3_r1' },
  22: { version: '5.1', tag: 'android-5.1.1_r1' },
  29: { version: '10', tag: 'android-10.0.0_r1' },
  34: { version: '14', tag: 'android-14.0.0_r1' },
  36: { version: '16', tag: null },
  37: { version: '17', tag: null },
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
