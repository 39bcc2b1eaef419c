import { oneOf } from '../../common/suggest.ts';
import type { Text } from '../../common/text.ts';
import { ORIENTATION_MEANINGS } from './meanings.ts';
import { messages } from './messages.ts';

/** A value of `android:screenOrientation`. */
export type ScreenOrientation = keyof typeof ORIENTATION_MEANINGS;

/** In the order of their `ActivityInfo.SCREEN_ORIENTATION_*` numbers, which start at -1. */
export const SCREEN_ORIENTATIONS = Object.keys(ORIENTATION_MEANINGS) as readonly ScreenOrientation[];

export function screenOrientationNumber(orientation: ScreenOrientation): number {
  return SCREEN_ORIENTATIONS.indexOf(orientation) - 1;
}

export interface ScreenOrientationInfo {
  readonly name: ScreenOrientation;
  readonly value: number;
  /** The first API level that has it. */
  readonly since: number;
  readonly meaning: Text;
}

function firstLevel(value: number): number {
  if (value >= screenOrientationNumber('userLandscape')) return 18;
  return value >= screenOrientationNumber('sensorLandscape') ? 9 : 1;
}

export const SCREEN_ORIENTATION_TABLE: readonly ScreenOrientationInfo[] = SCREEN_ORIENTATIONS.map((name) => {
  const value = screenOrientationNumber(name);
  return { name, value, since: firstLevel(value), meaning: ORIENTATION_MEANINGS[name] };
});

/** The axis that a value holds the screen to, or `null` if it names none. */
export function fixedAxis(orientation: ScreenOrientation): 'portrait' | 'landscape' | null {
  if (/portrait$/i.test(orientation)) return 'portrait';
  return /landscape$/i.test(orientation) ? 'landscape' : null;
}

/** Takes a manifest's spelling or an `ActivityInfo.SCREEN_ORIENTATION_*` number. */
export function parseScreenOrientation(value: string | number): ScreenOrientation {
  const numbered = typeof value === 'number' ? SCREEN_ORIENTATIONS[value + 1] : undefined;
  return numbered ?? oneOf(messages.screenOrientation, value, SCREEN_ORIENTATIONS);
}
