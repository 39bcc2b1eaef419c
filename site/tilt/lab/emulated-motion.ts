import { angleOf, gravityAt, magnitudeOf, STANDARD_GRAVITY, tiltOf } from '@core/android/sensor/geometry.ts';
import type { SensorSnapshot, Vector } from '@core/trace/snapshot.ts';
import { type Signal, signal } from '@preact/signals';
import { startTilting } from '../sensors/active-tilt.ts';
import { type Perform, Stream } from '../sensors/stream.ts';

/** Milliseconds for which the device stays held after the last input, so that the judge's waits run out. */
const LINGER = 2500;
/** A firm shake up and down: milliseconds in all, milliseconds a stroke, and its peak in units of gravity. */
const SHAKE = { duration: 1500, cycle: 500, peak: 1.7 };

export interface Pose {
  readonly angle: number;
  readonly tilt: number;
}

export function poseOf({ gravity, bodyAngle }: SensorSnapshot): Pose {
  const still = Math.abs(magnitudeOf(gravity) - STANDARD_GRAVITY) < 2;
  // A shake can reverse the vector without turning the body.
  const reversed = !still && Math.cos(((angleOf(gravity) - bodyAngle) * Math.PI) / 180) < 0;
  return { angle: bodyAngle, tilt: reversed ? -tiltOf(gravity) : tiltOf(gravity) };
}

/** Stands in for the reader's hand where there is no sensor: it holds the device in a pose, and shakes it. */
export class EmulatedMotion {
  /** `null` while it is not holding the device. */
  readonly pose: Signal<Pose | null> = signal(null);
  readonly #perform: Perform;
  #now = 0;
  #movedAt = 0;
  #shakenAt = Number.NEGATIVE_INFINITY;

  constructor(perform: Perform) {
    this.#perform = perform;
  }

  hold(pose: Pose): void {
    if (!this.pose.value) this.#pickUp(pose);
    this.pose.value = pose;
    this.#movedAt = this.#now;
  }

  shake(pose: Pose): void {
    this.hold(pose);
    this.#shakenAt = this.#now;
    this.#movedAt = this.#now + SHAKE.duration;
  }

  #pickUp(pose: Pose): void {
    let stream: Stream | undefined;
    startTilting(() => {
      stream?.stop();
      this.pose.value = null;
    });
    this.pose.value = pose;
    this.#movedAt = 0;
    this.#shakenAt = Number.NEGATIVE_INFINITY;
    stream = new Stream((elapsed) => this.#read(elapsed), this.#perform);
  }

  #read(now: number): Vector | null {
    this.#now = now;
    if (now > this.#movedAt + LINGER) this.pose.value = null;
    const pose = this.pose.value;
    if (!pose) return null;
    const shaken = now - this.#shakenAt;
    const force =
      shaken < SHAKE.duration ? 1 + SHAKE.peak * Math.sin((2 * Math.PI * shaken) / SHAKE.cycle) : 1;
    const [x, y, z] = gravityAt(pose.angle, pose.tilt);
    return [x * force, y * force, z * force];
  }
}
