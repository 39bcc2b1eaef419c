import type { Bounds, Cover, Picture } from '@core/trace/snapshot.ts';
import { between } from '../viewer/untrusted.ts';

/** The angle that looks like `target` and is nearest to `from`, so that a turn takes the short way. */
export function nearestAngle(from: number, target: number): number {
  if (!Number.isFinite(target)) return from;
  return target + 360 * Math.round((from - target) / 360);
}

export function degreesOf(rotation: number): number {
  return between(rotation, 0, 3) * 90;
}

/** The panel's sides as fractions of the longer one. */
export function proportions(width: number, height: number): { across: number; down: number } {
  const [w, h] = [width, height].map((side) => between(side, 200, 4000));
  return { across: w / Math.max(w, h), down: h / Math.max(w, h) };
}

/** An activity that opens in another rotation is drawn in it before the display turns. */
export function drawnRotation({ windows, rotation }: Picture): number {
  const top = windows.findLast(({ visible, task }) => visible && task !== null);
  return top?.fixedRotation ?? rotation;
}

export function percent(share: number): string {
  return `${Number((between(share, 0, 1) * 100).toFixed(2))}%`;
}

/** The part of `bounds` that is inside `frame`. */
export function clipTo(bounds: Bounds, frame: Bounds): Bounds {
  const [left, top] = [Math.max(bounds.left, frame.left), Math.max(bounds.top, frame.top)];
  const right = Math.min(bounds.left + bounds.width, frame.left + frame.width);
  const bottom = Math.min(bounds.top + bounds.height, frame.top + frame.height);
  return { left, top, width: right - left, height: bottom - top };
}

/** The CSS `inset` that puts `bounds` in an element that stands for `frame`. */
export function insetOf(bounds: Bounds, frame: Bounds): string {
  const [left, top] = [(bounds.left - frame.left) / frame.width, (bounds.top - frame.top) / frame.height];
  const [right, bottom] = [1 - left - bounds.width / frame.width, 1 - top - bounds.height / frame.height];
  return [top, right, bottom, left].map(percent).join(' ');
}

export interface Swing {
  /** Of both pictures, in clockwise degrees relative to the body. */
  readonly angle: number;
  /** From 0, while the screenshot hides everything, to 1, when it has faded. */
  readonly progress: number;
}

/** The screenshot swings to the new rotation and fades, while the new picture swings in beneath it. */
export function swingOf({ animation, screenshot }: Cover, rotation: number, time: number): Swing {
  const linear = animation ? between((time - animation.start) / animation.duration, 0, 1) : 0;
  const progress = linear * linear * (3 - 2 * linear);
  const from = degreesOf(drawnRotation(screenshot));
  return { angle: from + (nearestAngle(from, degreesOf(rotation)) - from) * progress, progress };
}
