import type { JudgeReading, Vector } from '../../trace/snapshot.ts';
import type { Rotation } from '../platform/models.ts';

/** A stretch of angles, counter-clockwise from `from` to `to`, in which a judge picks `rotation`. */
export interface Sector {
  readonly from: number;
  readonly to: number;
  readonly rotation: Rotation;
}

/** Where a judge draws its lines, in degrees. Lists are indexed by rotation. */
export interface JudgeLimits {
  /** Beyond this tilt the device counts as flat. */
  readonly maxTilt: number;
  /** The tilts at which each rotation may be picked. */
  readonly tiltRanges: readonly (readonly [min: number, max: number])[];
  /** The sectors in force at each current rotation. Between them, nothing is picked. */
  readonly sectors: readonly (readonly Sector[])[];
}

/** Turns accelerometer samples into proposed rotations. */
export interface OrientationJudge {
  readonly limits: JudgeLimits;
  /** The working values after the latest sample. */
  readonly reading: JudgeReading | null;
  /** The display's rotation. */
  currentRotation: Rotation;
  /** Only the oldest judge refuses upside down by itself. */
  allow180Rotation: boolean;
  /** Returns the rotation that this sample makes it report, if any. */
  onSensorChanged(now: number, sample: Vector): Rotation | null;
  /** What it tells the rotation policy when asked. */
  getProposedRotation(): Rotation | null;
  /** The sensor is being switched on. */
  onEnabled(): void;
  /** An independent judge in the same state. */
  copy(): OrientationJudge;
}
