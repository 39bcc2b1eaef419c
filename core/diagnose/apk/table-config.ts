/** What the checker needs of a `ResTable_config`: the folder that some resources were in. */
export interface TableConfig {
  /** Its `-vNN`, or 0. */
  readonly version: number;
  /** Whether it has any qualifier but the version. */
  readonly qualified: boolean;
  /** Those of its qualifiers that can decide a relaunch: sizes, keyboards and navigation. */
  readonly qualifiers: readonly string[];
}

const VERSION_AT = 24;

/** Each as its byte, its bits there, and the words for the values from 1 up. */
const WORDS: readonly (readonly [at: number, shift: number, mask: number, words: readonly string[]])[] = [
  [16, 0, 0xff, ['nokeys', 'qwerty', '12key']],
  [17, 0, 0xff, ['nonav', 'dpad', 'trackball', 'wheel']],
  [18, 0, 0x3, ['keysexposed', 'keyshidden', 'keyssoft']],
  [18, 2, 0x3, ['navexposed', 'navhidden']],
  [28, 0, 0xf, ['small', 'normal', 'large', 'xlarge']],
  [28, 4, 0x3, ['notlong', 'long']],
];

const DIMENSIONS = [
  [30, 'sw'],
  [32, 'w'],
  [34, 'h'],
] as const;

/** The structure has grown over the releases, so any field may be missing from its end. */
export function readTableConfig(bytes: Uint8Array): TableConfig {
  const short = (at: number): number => (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
  return {
    version: short(VERSION_AT),
    qualified: bytes.some((byte, at) => byte !== 0 && at >= 4 && (at < VERSION_AT || at >= VERSION_AT + 4)),
    qualifiers: [
      ...WORDS.flatMap(([at, shift, mask, words]) => words[((short(at) >> shift) & mask) - 1] ?? []),
      ...DIMENSIONS.flatMap(([at, prefix]) => (short(at) > 0 ? `${prefix}${short(at)}dp` : [])),
    ],
  };
}
