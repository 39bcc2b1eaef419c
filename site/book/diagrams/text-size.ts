export interface Size {
  readonly width: number;
  readonly height: number;
}

export const HAN = /[\u2e80-\uffef]/;

/** Widths in ems, about those of a system's sans-serif font. The first pattern that matches counts. */
const ADVANCES: readonly (readonly [RegExp, number])[] = [
  [HAN, 1],
  [/[mwMW…]/, 0.85],
  [/[A-Z]/, 0.68],
  [/[ fijlrt.,:;'()-]/, 0.28],
];
const USUAL_ADVANCE = 0.55;

export function linesOf(label: string): string[] {
  return label.split(/<br\s*\/?>/);
}

/** About how wide the label's longest line is, in pixels. */
export function textWidth(label: string, fontSize: number): number {
  const advance = (letter: string): number =>
    ADVANCES.find(([kind]) => kind.test(letter))?.[1] ?? USUAL_ADVANCE;
  const ems = linesOf(label).map((line) => [...line].reduce((sum, letter) => sum + advance(letter), 0));
  return Math.max(...ems) * fontSize;
}
