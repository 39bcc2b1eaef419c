import { magnitudeOf, STANDARD_GRAVITY } from '@core/android/sensor/geometry.ts';
import type { Vector } from '@core/trace/snapshot.ts';

/** `devicemotion` runs on a timer, so one that is this many milliseconds old has stopped. */
const MOTION_LIFETIME = 500;
/** How many calm readings in a row must agree before the sign of `devicemotion` is taken as settled. */
const VOTES_NEEDED = 5;
/** iOS sends `devicemotion` before any angles. Only after this many milliseconds is it taken to be all there is. */
export const WAIT_FOR_ANGLES = 1000;

type Angles = Pick<DeviceOrientationEvent, 'beta' | 'gamma'>;

const isReal = (value: unknown): value is number => Number.isFinite(value);

/** What a still device's accelerometer reads at these Euler angles. It stays smooth where they jump. */
export function gravityFromAngles(beta: number, gamma: number): Vector {
  const [pitch, roll] = [beta, gamma].map((degrees) => (degrees * Math.PI) / 180);
  return [
    -STANDARD_GRAVITY * Math.cos(pitch) * Math.sin(roll),
    STANDARD_GRAVITY * Math.sin(pitch),
    STANDARD_GRAVITY * Math.cos(pitch) * Math.cos(roll),
  ];
}

/**
 * An Android accelerometer made from the browser's two events. `devicemotion` feels shaking, but iOS
 * negates it, so it is used only once the angles, which agree everywhere, have shown which way is up.
 */
export class Accelerometer {
  #gravity: Vector | null = null;
  #motion: Vector | null = null;
  #motionAt = 0;
  #votes = 0;
  /** When to stop waiting for the first angles. */
  #anglesDueBy = Number.POSITIVE_INFINITY;

  /** Returns whether the event held a reading. A browser with no sensor sends nulls. */
  onOrientation({ beta, gamma }: Angles): boolean {
    this.#anglesDueBy = 0;
    if (!isReal(beta) || !isReal(gamma)) return false;
    this.#gravity = gravityFromAngles(beta, gamma);
    return true;
  }

  onMotion(acceleration: DeviceMotionEventAcceleration | null, now: number): boolean {
    const { x, y, z } = acceleration ?? {};
    if (!isReal(x) || !isReal(y) || !isReal(z) || (x === 0 && y === 0 && z === 0)) return false;
    this.#motion = [x, y, z];
    this.#motionAt = now;
    this.#anglesDueBy = Math.min(this.#anglesDueBy, now + WAIT_FOR_ANGLES);
    if (this.#gravity && !this.#signSettled) this.#vote(this.#motion, this.#gravity);
    return true;
  }

  /** The latest reading, however old: a still phone may send nothing. `null` until up is known. */
  read(now: number): Vector | null {
    if (now < this.#anglesDueBy) return null;
    const motion = this.#motion;
    const trusted = this.#signSettled && now - this.#motionAt <= MOTION_LIFETIME;
    if (!motion || (this.#gravity && !trusted)) return this.#gravity;
    return this.#votes < 0 ? [-motion[0], -motion[1], -motion[2]] : motion;
  }

  get #signSettled(): boolean {
    return Math.abs(this.#votes) >= VOTES_NEEDED;
  }

  /** Only a reading that is about as long as gravity, and in line with it, has a say. */
  #vote(motion: Vector, gravity: Vector): void {
    const along = motion.reduce((sum, value, axis) => sum + value * gravity[axis], 0) / STANDARD_GRAVITY ** 2;
    const calm = Math.abs(magnitudeOf(motion) / STANDARD_GRAVITY - 1) < 0.2 && Math.abs(along) > 0.75;
    const vote = calm ? Math.sign(along) : 0;
    this.#votes = vote === Math.sign(this.#votes) ? this.#votes + vote : vote;
  }
}
