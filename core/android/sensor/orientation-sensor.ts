import type { TraceEvent } from '../../trace/events.ts';
import type { JudgeReading, SensorSnapshot, Vector } from '../../trace/snapshot.ts';
import { FrameworkHandler } from '../os/looper.ts';
import { runningThread, type Thread } from '../os/thread.ts';
import { within } from '../os/tracing.ts';
import type { Rotation } from '../platform/models.ts';
import { halfTurnSamples, showsBodyAngle } from './body-angle.ts';
import { angleOf, gravityAt } from './geometry.ts';
import type { OrientationJudge } from './judge.ts';
import { createJudge } from './judges.ts';
import { isNews, traceSample } from './sample-trace.ts';

export { gravityAt };

const SAMPLE = 'Accelerometer.sample';
/** After this many equal samples a judge's filter has converged and all its waits have run out. */
const STEADY_SAMPLES = 48;

/**
 * A device's accelerometer and the judge that listens to it. A real one never stops sampling. So that the
 * system can go idle, this one rests while more samples would change nothing, and makes them up later.
 */
export class OrientationSensor {
  readonly #thread: Thread;
  readonly #handler: FrameworkHandler;
  readonly #onProposed: (rotation: Rotation) => void;
  readonly #judge: OrientationJudge;
  readonly #period: number;
  #enabled = false;
  #gravity = gravityAt(0);
  #bodyAngle = 0;
  /** Samples to deliver before `#gravity`. */
  #onTheWay: Vector[] = [];
  #sampling = false;
  #nextSampleAt = 0;
  /** The judge's clock leaves out long rests, which it would otherwise take for gaps in the stream. */
  #skipped = 0;
  #cause: TraceEvent | null = null;
  #traced: JudgeReading | null = null;

  constructor(thread: Thread, onProposed: (rotation: Rotation) => void) {
    this.#thread = thread;
    this.#handler = new FrameworkHandler(thread);
    this.#onProposed = onProposed;
    this.#judge = createJudge(thread.process.facts);
    this.#period = thread.process.facts.sensorPeriod;
  }

  get enabled(): boolean {
    return this.#enabled;
  }

  /** The judge's answer to the rotation policy, or `null` if it has none. */
  get proposedRotation(): Rotation | null {
    return this.#enabled ? this.#judge.getProposedRotation() : null;
  }

  enable(): void {
    if (this.#enabled) return;
    this.#enabled = true;
    this.#judge.onEnabled();
    this.#traced = null;
    this.#nextSampleAt = this.#thread.kernel.now + this.#period;
    this.#wake();
  }

  disable(): void {
    if (!this.#enabled) return;
    this.#catchUp();
    this.#enabled = this.#sampling = false;
    this.#onTheWay = [];
    this.#handler.remove(SAMPLE);
    this.#touch();
  }

  setCurrentRotation(rotation: Rotation): void {
    if (rotation === this.#judge.currentRotation) return;
    this.#catchUp();
    this.#judge.currentRotation = rotation;
    this.#wakeIfUnsettled();
  }

  setAllow180Rotation(allowed: boolean): void {
    if (allowed === this.#judge.allow180Rotation) return;
    this.#catchUp();
    this.#judge.allow180Rotation = allowed;
    this.#wakeIfUnsettled();
  }

  /** Sets what the accelerometer reads from now on. */
  hold(gravity: Vector): void {
    this.#catchUp();
    const actsAtOnce = this.#enabled && !this.#thread.process.facts.sensorFiltersVector;
    this.#onTheWay = actsAtOnce ? halfTurnSamples(this.#gravity, gravity) : [];
    if (showsBodyAngle(gravity, this.#gravity)) this.#bodyAngle = angleOf(gravity);
    this.#gravity = gravity;
    this.#wake();
  }

  snapshot(): SensorSnapshot {
    const reading = this.#enabled ? this.#judge.reading : null;
    const { now, elapsed } = this.#thread.kernel;
    const toTraceTime = this.#skipped - (now - elapsed);
    return {
      gravity: this.#gravity,
      bodyAngle: this.#bodyAngle,
      listening: this.#enabled,
      reading: reading && { ...reading, time: reading.time + toTraceTime },
    };
  }

  /** Samples from here on are put down to whatever is running now. */
  #wake(): void {
    this.#touch();
    this.#cause = runningThread()?.frame ?? null;
    if (this.#enabled && !this.#sampling) this.#scheduleSample();
  }

  #wakeIfUnsettled(): void {
    if (this.#enabled && !this.#sampling && this.#proposalWillChange()) this.#wake();
  }

  #scheduleSample(): void {
    this.#sampling = true;
    const delay = Math.max(0, this.#nextSampleAt - this.#thread.kernel.now);
    this.#handler.send(SAMPLE, () => within(this.#thread, this.#cause, () => this.#deliver()), { delay });
  }

  #deliver(): void {
    const reported = this.#judgeNext(this.#onTheWay.shift() ?? this.#gravity);
    const { reading } = this.#judge;
    if (reading && (reported !== null || isNews(reading, this.#traced))) {
      this.#traced = reading;
      traceSample(this.#thread, reading, reported, () => reported !== null && this.#onProposed(reported));
    }
    // The listener may have switched the sensor off, or off and on again.
    if (!this.#enabled || this.#handler.has(SAMPLE)) return;
    this.#sampling = false;
    if (this.#onTheWay.length > 0 || this.#proposalWillChange()) this.#scheduleSample();
  }

  #judgeNext(sample: Vector): Rotation | null {
    const reported = this.#judge.onSensorChanged(this.#nextSampleAt - this.#skipped, sample);
    this.#nextSampleAt += this.#period;
    this.#touch();
    return reported;
  }

  /** Tries the samples to come on a copy of the judge. */
  #proposalWillChange(): boolean {
    const trial = this.#judge.copy();
    const proposed = trial.reading?.proposed;
    for (let i = 0; i < STEADY_SAMPLES; i++) {
      trial.onSensorChanged(this.#nextSampleAt - this.#skipped + i * this.#period, this.#gravity);
      if (trial.reading?.proposed !== proposed) return true;
    }
    return false;
  }

  /** Gives the judge the samples that it missed during a rest. */
  #catchUp(): void {
    if (!this.#enabled || this.#sampling) return;
    const missed = Math.floor((this.#thread.kernel.now - this.#nextSampleAt) / this.#period) + 1;
    const surplus = Math.max(0, missed - STEADY_SAMPLES);
    this.#skipped += surplus * this.#period;
    this.#nextSampleAt += surplus * this.#period;
    for (let i = surplus; i < missed; i++) this.#judgeNext(this.#gravity);
  }

  #touch(): void {
    this.#thread.kernel.trace.touch('sensor');
  }
}
