import { ScenarioError } from '../../common/errors.ts';
import { oneOf, quote } from '../../common/suggest.ts';
import type { JudgeReading } from '../../trace/snapshot.ts';
import { factsFor } from '../platform/facts.ts';
import { DEFAULT_LEVEL, LEVELS, type Level } from '../platform/levels.ts';
import type { Rotation } from '../platform/models.ts';
import type { OrientationJudge } from './judge.ts';
import { createJudge } from './judges.ts';
import { messages } from './messages.ts';

/**
 * Android's sensor judge on its own, with no device around it. It starts freshly enabled, with the
 * display at rotation 0.
 *
 * @example
 * const listener = new WindowOrientationListener({ api: 34 });
 * for (let ms = 0; ms < 300; ms += 66) console.log(listener.onSensorChanged(ms, 9.81, 0, 0));
 */
export class WindowOrientationListener {
  readonly #judge: OrientationJudge;

  constructor(options: { api?: Level } = {}) {
    if (typeof options !== 'object' || !options) throw new ScenarioError(messages.notOptions(quote(options)));
    this.#judge = createJudge(factsFor(oneOf(messages.apiLevel, options.api ?? DEFAULT_LEVEL, LEVELS)));
  }

  /** The judge's working values after the latest sample, and why it holds back. `null` before the first. */
  get reading(): JudgeReading | null {
    return this.#judge.reading;
  }

  /**
   * Takes one accelerometer sample, in m/s²: an upright device reads 0, 9.81, 0.
   * Returns the rotation (0 to 3) that this sample made it report, or `null`.
   */
  onSensorChanged(ms: number, x: number, y: number, z: number): Rotation | null {
    const values = [ms, x, y, z];
    if (!values.every(Number.isFinite)) {
      throw new ScenarioError(messages.notSample(values.map(quote).join(', ')));
    }
    return this.#judge.onSensorChanged(ms, [x, y, z]);
  }

  /** Tells it the display's rotation (0 to 3), which decides where the hysteresis gaps lie. */
  setCurrentRotation(rotation: Rotation): void {
    this.#judge.currentRotation = oneOf<Rotation>(messages.rotation, rotation, [0, 1, 2, 3]);
  }

  /** Lets API 10 report upside down. Later levels always do, and leave refusing it to the rotation policy. */
  setAllow180Rotation(allowed: boolean): void {
    this.#judge.allow180Rotation = allowed;
  }
}
