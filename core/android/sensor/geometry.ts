import type { Vector } from '../../trace/snapshot.ts';

export const STANDARD_GRAVITY = 9.80665;

const DEGREES = 180 / Math.PI;

export function magnitudeOf(vector: Vector): number {
  return Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
}

/** How far the screen leans from vertical, in degrees: 90 is face up, -90 face down. */
export function tiltOf(up: Vector): number {
  return Math.atan2(up[2], Math.sqrt(up[0] ** 2 + up[1] ** 2)) * DEGREES;
}

/** Where "up" lies in the screen's plane, from 0 to 360 degrees: 90 is the right edge up. */
export function angleOf(up: Vector): number {
  return wrap(Math.atan2(up[0], up[1]) * DEGREES);
}

/** The same direction, from 0 up to but not including 360. */
export function wrap(degrees: number): number {
  return ((degrees % 360) + 360) % 360;
}

/** The short way round from one direction to another, from -180 to 180. */
export function turnBetween(from: number, to: number): number {
  const turn = wrap(to) - wrap(from);
  if (turn > 180) return turn - 360;
  return turn < -180 ? turn + 360 : turn;
}

/** Rounds for display, and never to -0. */
export function rounded(value: number, digits = 0): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0;
}

/**
 * What the accelerometer of a still device reads, in m/s², when it is turned `degrees` counter-clockwise
 * and leans back by `tilt`. The vector points up, away from the ground.
 */
export function gravityAt(degrees: number, tilt = 0): Vector {
  const inPlane = STANDARD_GRAVITY * Math.cos(tilt / DEGREES);
  return [
    rounded(inPlane * Math.sin(degrees / DEGREES), 5),
    rounded(inPlane * Math.cos(degrees / DEGREES), 5),
    rounded(STANDARD_GRAVITY * Math.sin(tilt / DEGREES), 5),
  ];
}
