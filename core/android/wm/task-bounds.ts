import { stableFrame } from '../res/screen-configuration.ts';
import type { Bounds } from '../res/window-configuration.ts';

/** 0 is the top or left half. */
export type Side = 0 | 1;

/** Where the user or the app has put a task. Its bounds follow from this and the display. */
export type Placement =
  | { readonly mode: 'fullscreen' }
  /** `divider` is the first half's share of the display. */
  | { readonly mode: 'split'; readonly side: Side; readonly divider: number }
  /** `cascade` counts the windows that were open before it. */
  | { readonly mode: 'freeform'; readonly width: number; readonly height: number; readonly cascade: number }
  | { readonly mode: 'pinned'; readonly aspectRatio: number };

export const FULLSCREEN: Placement = { mode: 'fullscreen' };

/** Android's least size for a resizeable task. */
export const MIN_TASK_DP = 220;

// These are up to the device's maker, so ours are illustrative.
const DIVIDER_DP = 10;
const CASCADE_DP = 32;
const PINNED_MARGIN_DP = 16;
const PINNED_MIN_DP = 108;
const PINNED_SHARE = 0.23;

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export const splitsSideBySide = (display: Bounds): boolean => display.width > display.height;

const lengthOf = (display: Bounds): number => Math.max(display.width, display.height);

/** The share of the display that a first half of this size takes, with its part of the divider. */
export const dividerAt = (size: number, display: Bounds): number =>
  (size + DIVIDER_DP / 2) / lengthOf(display);

/** The divider stops where a half would be smaller than any task may be. */
export const leastDivider = (display: Bounds): number => Math.min(dividerAt(MIN_TASK_DP, display), 0.5);

/** The first half, the divider and the second half. */
export function splitLayout(divider: number, display: Bounds): [Bounds, Bounds, Bounds] {
  const [length, least] = [lengthOf(display), leastDivider(display)];
  const first = Math.round(clamp(divider, least, 1 - least) * length - DIVIDER_DP / 2);
  const strip = (from: number, size: number): Bounds =>
    splitsSideBySide(display)
      ? { ...display, left: from, width: size }
      : { ...display, top: from, height: size };
  return [strip(0, first), strip(first, DIVIDER_DP), strip(first + DIVIDER_DP, length - first - DIVIDER_DP)];
}

export function boundsOf(placement: Placement, display: Bounds): Bounds {
  switch (placement.mode) {
    case 'fullscreen':
      return display;
    case 'split':
      return splitLayout(placement.divider, display)[placement.side * 2];
    case 'freeform':
      return freeformBounds(placement, stableFrame(display));
    case 'pinned':
      return pinnedBounds(placement.aspectRatio, display);
  }
}

/** The top left corner stays put until the window would run off the screen. */
function freeformBounds(asked: Extract<Placement, { mode: 'freeform' }>, frame: Bounds): Bounds {
  const width = clamp(asked.width, MIN_TASK_DP, frame.width);
  const height = clamp(asked.height, MIN_TASK_DP, frame.height);
  const offset = (asked.cascade + 1) * CASCADE_DP;
  const left = frame.left + Math.min(offset, frame.width - width);
  return { left, top: frame.top + Math.min(offset, frame.height - height), width, height };
}

function pinnedBounds(aspectRatio: number, display: Bounds): Bounds {
  const frame = stableFrame(display);
  const short = Math.max(PINNED_MIN_DP, Math.round(Math.min(display.width, display.height) * PINNED_SHARE));
  const width = Math.round(short * Math.max(aspectRatio, 1));
  const height = Math.round(short / Math.min(aspectRatio, 1));
  const left = frame.left + frame.width - PINNED_MARGIN_DP - width;
  return { left, top: frame.top + frame.height - PINNED_MARGIN_DP - height, width, height };
}
