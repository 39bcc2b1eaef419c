import type { Vector } from '../../trace/snapshot.ts';
import { angleOf, gravityAt, magnitudeOf, STANDARD_GRAVITY, tiltOf } from './geometry.ts';

/** Too far back for API 10 to pick a landscape, yet not so far that it stops following the angle. */
const LEAN = 70;
/** Beyond this tilt the angle of the body is mostly noise. */
const FLAT = 80;

/** Whether a sample says how the body is turned. It does not when flat, nor in the middle of a shake. */
export function showsBodyAngle(sample: Vector, previous: Vector): boolean {
  const force = (vector: Vector): number => Math.abs(magnitudeOf(vector) - STANDARD_GRAVITY);
  const calm = force(sample) < 0.05 || Math.max(force(sample), force(previous)) < 2;
  return calm && Math.abs(tiltOf(sample)) <= FLAT;
}

/**
 * The samples with which a hand makes a half turn without stopping at the quarter, for a judge that acts
 * on every angle it passes: lean the device back, spin it by way of upside down, and raise it again.
 * Any other change of pose needs none.
 */
export function halfTurnSamples(from: Vector, to: Vector): Vector[] {
  const target = angleOf(to);
  const isPose = (vector: Vector, degrees: number): boolean =>
    gravityAt(degrees).every((value, axis) => value === vector[axis]);
  if (target % 90 !== 0 || !isPose(to, target) || !isPose(from, target + 180)) return [];
  const leaning = (degrees: number, count: number): Vector[] => Array(count).fill(gravityAt(degrees, LEAN));
  return [...leaning(180, 2), ...leaning(target < 180 ? target + 5 : target - 5, 6)];
}
