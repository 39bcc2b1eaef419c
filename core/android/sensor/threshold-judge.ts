import type { JudgeReading, Vector, Withheld } from '../../trace/snapshot.ts';
import type { Facts } from '../platform/facts.ts';
import type { Rotation } from '../platform/models.ts';
import { angleOf, gravityAt, magnitudeOf, STANDARD_GRAVITY, tiltOf, turnBetween, wrap } from './geometry.ts';
import type { JudgeLimits, OrientationJudge, Sector } from './judge.ts';

// Angles are in degrees and accelerations in m/s².
const MIN_MAGNITUDE = 1.5;
const ACCELERATION_TOLERANCE = 1.5;
const PARTIAL_TILT = 50;
const MAX_ACCELERATION_DISTRUST = 5;
const TILT_DISTRUST = 3;
/** The weight of a new reading. Samples are taken to be 200 ms apart, whatever their timestamps say. */
const WEIGHT = { normal: 2 / 3, wary: 2 / 7, accelerating: 1 / 11 };

const TILT_RANGES = [75, 65, 40, 65].map((max) => [-max, max] as const);

const sector = (from: number, to: number, rotation: Rotation): Sector => ({ from, to, rotation });

/** With no sector for upside down, a device held that way ends up in one landscape or the other. */
const SECTORS = [
  [sector(60, 180, 1), sector(180, 300, 3)],
  [sector(-45, 30, 0), sector(195, 315, 3)],
  [sector(-45, 45, 0), sector(45, 135, 1), sector(135, 225, 0), sector(225, 315, 3)],
  [sector(-30, 45, 0), sector(45, 165, 1)],
];

/** As on Android 2.3, each landscape maps the opposite one to itself: the way there is through a portrait. */
const SECTORS_WITH_180 = [
  [sector(60, 165, 1), sector(165, 195, 2), sector(195, 300, 3)],
  [sector(-45, 30, 0), sector(165, 195, 2), sector(195, 315, 1)],
  [sector(-45, 45, 0), sector(45, 135, 1), sector(225, 315, 3)],
  [sector(-30, 45, 0), sector(45, 165, 3), sector(165, 195, 2)],
];

/** The judge of API 10. It smooths the two angles and acts the moment they cross a threshold. */
export class ThresholdJudge implements OrientationJudge {
  reading: JudgeReading | null = null;
  currentRotation: Rotation = 0;
  allow180Rotation = false;
  private readonly facts: Facts;
  /** Its own idea of the rotation, which need not be the display's. */
  private rotation: Rotation = 0;
  private tilt = 0;
  private angle = 0;
  private accelerationDistrust = 0;
  private tiltDistrust = 0;

  constructor(facts: Facts) {
    this.facts = facts;
  }

  get limits(): JudgeLimits {
    return { maxTilt: this.facts.sensorMaxTilt, tiltRanges: TILT_RANGES, sectors: this.sectors };
  }

  private get sectors(): Sector[][] {
    return this.allow180Rotation ? SECTORS_WITH_180 : SECTORS;
  }

  onSensorChanged(now: number, sample: Vector): Rotation | null {
    const verdict = this.filter(sample) ?? this.calculateNewRotation();
    const reported = typeof verdict === 'number' ? verdict : null;
    this.rotation = reported ?? this.rotation;
    this.note(now, sample, typeof verdict === 'number' ? null : verdict);
    return reported;
  }

  /** Blends the sample into the two angles. Returns why it could not, if so. */
  private filter(sample: Vector): Withheld | null {
    const magnitude = magnitudeOf(sample);
    this.handleAccelerationDistrust(magnitude);
    if (magnitude < MIN_MAGNITUDE) return 'weak';

    const weight = this.accelerationDistrust > 0 ? WEIGHT.accelerating : 1;
    this.tilt += weight * (tiltOf(sample) - this.tilt);
    this.checkFullyTilted();
    if (this.tiltDistrust > 0) return 'flat';

    this.angle = wrap(this.angle + this.angleWeight() * turnBetween(this.angle, angleOf(sample)));
    return null;
  }

  private handleAccelerationDistrust(magnitude: number): void {
    const step = Math.abs(magnitude - STANDARD_GRAVITY) > ACCELERATION_TOLERANCE ? 1 : -1;
    const distrust = Math.max(this.accelerationDistrust + step, 0);
    this.accelerationDistrust = Math.min(distrust, MAX_ACCELERATION_DISTRUST);
  }

  /** Lying flat, the angle means nothing, so it is parked at the rotation in force. */
  private checkFullyTilted(): void {
    if (Math.abs(this.tilt) > this.facts.sensorMaxTilt) {
      // Android 2.3 parks upside down at 270 too.
      this.angle = this.rotation === 2 ? 270 : this.rotation * 90;
      this.tiltDistrust = TILT_DISTRUST;
    } else if (this.tiltDistrust > 0) {
      this.tiltDistrust--;
    }
  }

  /** The less it trusts a reading, the more slowly it follows. */
  private angleWeight(): number {
    if (this.accelerationDistrust > 1) return WEIGHT.accelerating;
    if (this.accelerationDistrust === 1 || Math.abs(this.tilt) > PARTIAL_TILT) return WEIGHT.wary;
    return WEIGHT.normal;
  }

  /** The rotation whose threshold the angle has crossed, or why it stays as it is. */
  private calculateNewRotation(): Rotation | Withheld | null {
    const crossed = this.sectors[this.rotation].find(({ from, to }) => wrap(this.angle - from) < to - from);
    if (crossed) return Math.abs(this.tilt) > TILT_RANGES[crossed.rotation][1] ? 'tilted' : crossed.rotation;
    if (this.accelerationDistrust > 0) return 'accelerating';
    return Math.abs(turnBetween(this.rotation * 90, this.angle)) > 45 ? 'hysteresis' : null;
  }

  private note(time: number, raw: Vector, withheld: Withheld | null): void {
    const { tilt, angle } = this;
    const proposed = this.tiltDistrust > 0 ? null : this.rotation;
    const filtered = gravityAt(angle, tilt);
    this.reading = { time, raw, filtered, tilt, angle, candidate: proposed, proposed, withheld };
  }

  /** Asked while flat, it has no opinion and adopts the display's. */
  getProposedRotation(): Rotation | null {
    if (this.tiltDistrust === 0) return this.rotation;
    this.rotation = this.currentRotation;
    return null;
  }

  /** It carries on from where it was switched off. */
  onEnabled(): void {}

  copy(): ThresholdJudge {
    return Object.assign(new ThresholdJudge(this.facts), this);
  }
}
