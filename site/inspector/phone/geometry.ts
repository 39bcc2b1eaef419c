import type { Cover } from '@core/trace/snapshot.ts';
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
  const from = degreesOf(screenshot.rotation);
  return { angle: from + (nearestAngle(from, degreesOf(rotation)) - from) * progress, progress };
}
