import type { JudgeReading, Vector, Withheld } from '../../trace/snapshot.ts';
import type { Facts } from '../platform/facts.ts';
import type { Rotation } from '../platform/models.ts';
import { angleOf, magnitudeOf, rounded, STANDARD_GRAVITY, tiltOf, wrap } from './geometry.ts';
import type { JudgeLimits, OrientationJudge, Sector } from './judge.ts';
import { TiltHistory } from './tilt-history.ts';

// Times are in milliseconds, angles in degrees and accelerations in m/s².
const FILTER_TIME_CONSTANT = 200;
const MAX_SAMPLE_GAP = 1000;
const NEAR_ZERO_MAGNITUDE = 1;
const ACCELERATION_TOLERANCE = 4;
const OVERHEAD_ENTER = -40;
const OVERHEAD_EXIT = -15;
const SETTLE_TIME = 40;
const WAIT_AFTER_FLAT = 500;
const WAIT_AFTER_SWING = 300;
const WAIT_AFTER_ACCELERATION = 500;
/** How near its centre the angle must come for a rotation to be kept, or entered from next door. */
const HYSTERESIS_REACH = 23;
const NEVER = Number.NEGATIVE_INFINITY;

const ROTATIONS = [0, 1, 2, 3] as const;
const TILT_RANGES = [
  [-25, 70],
  [-25, 65],
  [-25, 60],
  [-25, 65],
] as const;

/** A rotation's quarter of the circle, less a gap on each side that borders the current rotation. */
function sectorOf(rotation: Rotation, current: Rotation): Sector {
  const steps = (rotation - current + 4) % 4;
  const before = steps === 0 || steps === 1 ? HYSTERESIS_REACH : 45;
  const after = steps === 0 || steps === 3 ? HYSTERESIS_REACH : 45;
  return { from: rotation * 90 - before, to: rotation * 90 + after, rotation };
}

const SECTORS = ROTATIONS.map((current) => ROTATIONS.map((rotation) => sectorOf(rotation, current)));

/** The judge from Android 4 on. It smooths the vector, picks a candidate, and proposes it once all is calm. */
export class AccelSensorJudge implements OrientationJudge {
  readonly limits: JudgeLimits;
  reading: JudgeReading | null = null;
  currentRotation: Rotation = 0;
  allow180Rotation = true;
  private readonly facts: Facts;
  private history: TiltHistory;
  private filtered: Vector = [0, 0, 0];
  private filteredAt = NEVER;
  private tilt: number | null = null;
  private angle: number | null = null;
  private overhead = false;
  private flatAt = NEVER;
  private swingingAt = NEVER;
  private acceleratingAt = NEVER;
  private candidate: Rotation | null = null;
  private candidateSince = NEVER;
  private proposed: Rotation | null = null;

  constructor(facts: Facts) {
    this.facts = facts;
    this.limits = { maxTilt: facts.sensorMaxTilt, tiltRanges: TILT_RANGES, sectors: SECTORS };
    this.history = new TiltHistory(facts.sensorTiltHistory);
  }

  onSensorChanged(now: number, sample: Vector): Rotation | null {
    const before = this.proposed;
    const verdict = this.filter(now, sample) ? this.predictRotation(now) : 'starting';
    const candidate = typeof verdict === 'number' ? verdict : null;
    if (candidate !== this.candidate) this.candidateSince = now;
    this.candidate = candidate;

    // Losing the candidate withdraws the proposal at once. A new one has to wait its turn.
    const reason = typeof verdict === 'number' ? this.reasonToWait(now) : verdict;
    if (candidate === null || reason === null) this.proposed = candidate;

    this.note(now, sample, reason);
    return this.proposed === before ? null : this.proposed;
  }

  /** Moves the smoothed vector towards the sample. Returns false if it had to start afresh instead. */
  private filter(now: number, sample: Vector): boolean {
    const elapsed = now - this.filteredAt;
    const unbroken = elapsed >= 0 && elapsed <= MAX_SAMPLE_GAP && magnitudeOf(sample) > 0;
    if (unbroken) {
      const weight = elapsed / (FILTER_TIME_CONSTANT + elapsed);
      this.filtered = blend(this.filtered, sample, weight);
    } else {
      this.reset();
      this.filtered = sample;
    }
    this.filteredAt = now;
    return unbroken;
  }

  /** The rotation that the smoothed vector points to, or why there is none. */
  private predictRotation(now: number): Rotation | Withheld {
    this.tilt = this.angle = null;
    if (magnitudeOf(this.filtered) < NEAR_ZERO_MAGNITUDE) return 'weak';

    this.tilt = rounded(tiltOf(this.filtered));
    this.watchMovement(now, this.tilt);
    if (this.overhead) return 'overhead';
    if (Math.abs(this.tilt) > this.limits.maxTilt) return 'flat';

    this.angle = wrap(Math.round(angleOf(this.filtered)));
    const nearest = ROTATIONS[Math.round(this.angle / 90) % 4];
    if (!this.isTiltAngleAcceptable(nearest, this.tilt)) return 'tilted';
    if (!this.isOrientationAngleAcceptable(nearest, this.angle)) return 'hysteresis';
    return nearest;
  }

  /** Notes the signs that the device is being moved about rather than read. */
  private watchMovement(now: number, tilt: number): void {
    const force = Math.abs(magnitudeOf(this.filtered) - STANDARD_GRAVITY);
    if (force > ACCELERATION_TOLERANCE) this.acceleratingAt = now;

    this.history.add(now, tilt);
    if (this.history.isFlat(now, this.limits.maxTilt)) this.flatAt = now;
    if (this.history.isSwinging(now, tilt)) this.swingingAt = now;

    if (tilt <= OVERHEAD_ENTER) this.overhead = this.facts.sensorIgnoresOverhead;
    else if (tilt >= OVERHEAD_EXIT) this.overhead = false;
  }

  private isTiltAngleAcceptable(rotation: Rotation, tilt: number): boolean {
    const [min, max] = TILT_RANGES[rotation];
    return tilt >= min && tilt <= max;
  }

  /** The gaps between sectors stop a device held near 45 degrees from flipping back and forth. */
  private isOrientationAngleAcceptable(rotation: Rotation, angle: number): boolean {
    const { from, to } = SECTORS[this.currentRotation][rotation];
    return wrap(angle - from) <= to - from;
  }

  /** Why the candidate cannot be proposed yet, or null if it can. */
  private reasonToWait(now: number): Withheld | null {
    if (now < this.acceleratingAt + WAIT_AFTER_ACCELERATION) return 'accelerating';
    if (now < this.flatAt + WAIT_AFTER_FLAT) return 'flat';
    if (now < this.swingingAt + WAIT_AFTER_SWING) return 'swinging';
    if (now < this.candidateSince + SETTLE_TIME) return 'settling';
    return null;
  }

  private note(time: number, raw: Vector, withheld: Withheld | null): void {
    const { filtered, tilt, angle, candidate, proposed } = this;
    this.reading = { time, raw, filtered, tilt, angle, candidate, proposed, withheld };
  }

  private reset(): void {
    this.filteredAt = this.flatAt = this.swingingAt = this.acceleratingAt = NEVER;
    this.tilt = this.angle = this.candidate = this.proposed = null;
    this.overhead = false;
    this.history.clear();
  }

  getProposedRotation(): Rotation | null {
    return this.proposed;
  }

  onEnabled(): void {
    this.reset();
    this.reading = null;
  }

  copy(): AccelSensorJudge {
    return Object.assign(new AccelSensorJudge(this.facts), this, { history: this.history.copy() });
  }
}

function blend(from: Vector, to: Vector, weight: number): Vector {
  return [
    from[0] + weight * (to[0] - from[0]),
    from[1] + weight * (to[1] - from[1]),
    from[2] + weight * (to[2] - from[2]),
  ];
}
