// What the cases about windows share.

import { type Activity, Configuration, type Device, Intent } from 'android';

type ActivityClass = new () => Activity;

export const SIZES = 'orientation|screenSize|smallestScreenSize|screenLayout';
/** Resources with a threshold that half of a phone falls below. */
export const TALL = { values: { rows: 1 }, 'values-h600dp': { rows: 2 } };
export const OWN_TASK: number = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK;

export function start(phone: Device, from: ActivityClass, to: ActivityClass, flags = 0): void {
  phone.onActivity(from, (it) => it.startActivity(new Intent(it, to).addFlags(flags)));
}

export function ask(phone: Device, from: ActivityClass, to: ActivityClass): void {
  phone.onActivity(from, (it) => it.startActivityForResult(new Intent(it, to), 1));
}

export function finish(phone: Device, type: ActivityClass): void {
  phone.onActivity(type, (it) => it.finish());
}

export function pin(phone: Device, type: ActivityClass): void {
  phone.onActivity(type, (it) => it.enterPictureInPictureMode());
}

export function isPinned(phone: Device, type: ActivityClass): boolean {
  return phone.onActivity(type, (it) => it.isInPictureInPictureMode());
}

export function configOf(phone: Device, type: ActivityClass): Configuration {
  return phone.onActivity(type, (it) => new Configuration(it.getResources().getConfiguration()));
}

export function sizeOf(config: Configuration): number[] {
  return [config.screenWidthDp, config.screenHeightDp, config.smallestScreenWidthDp];
}

/** As much of `wanted` as occurs in `seen` in that order. Other entries may lie between. */
export function inOrder(seen: readonly string[], wanted: readonly string[]): string[] {
  let found = 0;
  for (const entry of seen) if (entry === wanted[found]) found++;
  return wanted.slice(0, found);
}
