import type { Rotation } from '@core/android/platform/models.ts';
import { rounded } from '@core/android/sensor/geometry.ts';
import type { DeviceReport, MotionSample } from '@core/scenario/protocol.ts';
import type { Vector } from '@core/trace/snapshot.ts';

export const LONGEST_RECORDING = 60_000;
/** The last pose is held this long, so that a turn begun at the very end is seen through. */
const TAIL = 1000;

/** A movement. Each sample holds until the next, and the last only marks the end. */
export interface Recording {
  /** The display's rotation when it began. */
  readonly start: Rotation;
  readonly samples: readonly MotionSample[];
}

export const durationOf = ({ samples }: Recording): number => samples.at(-1)?.[0] ?? 0;

/** Takes down what a device's accelerometer reads, whichever hand moves it. */
export class Recorder {
  readonly #start: Rotation;
  readonly #began: number;
  readonly #samples: MotionSample[] = [];
  elapsed = 0;

  constructor({ time, state }: DeviceReport) {
    this.#start = state.display.picture.rotation;
    this.#began = time;
  }

  /** What the accelerometer reads in a report is what it has read since the one before. */
  observe({ time, state }: DeviceReport): void {
    const elapsed = Math.min(Math.round(time - this.#began), LONGEST_RECORDING);
    if (elapsed <= this.elapsed) return;
    const [x, y, z] = state.sensor.gravity.map((value) => rounded(value, 2));
    const last = this.#samples.at(-1);
    if (!last || last[1] !== x || last[2] !== y || last[3] !== z) this.#samples.push([this.elapsed, x, y, z]);
    this.elapsed = elapsed;
  }

  /** `null` if no time has passed. */
  finish(): Recording | null {
    const last = this.#samples.at(-1);
    if (!last) return null;
    const end: MotionSample = [this.elapsed + TAIL, last[1], last[2], last[3]];
    return { start: this.#start, samples: [...this.#samples, end] };
  }
}

/** What the accelerometer read `ms` into the recording, or `null` once it is over. */
export function readingAt(recording: Recording, ms: number): Vector | null {
  const sample = recording.samples.findLast(([time]) => time <= ms);
  return sample && ms < durationOf(recording) ? [sample[1], sample[2], sample[3]] : null;
}

/** A scenario that makes the movement. It names no level, so a cell's picker or `--api` chooses one. */
export function scenarioOf({ start, samples }: Recording): string {
  return `import { Activity, type Bundle, Device, TextView } from 'android';

class Screen extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Hello' }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Screen }] });
phone.launch(Screen);
${start === 0 ? '' : `phone.rotate(${start * 90});\n`}
// Milliseconds, then the accelerometer's x, y and z in m/s².
phone.move([
${samples.map((sample) => `  [${sample.join(', ')}],`).join('\n')}
]);
console.log(\`The display ends at \${phone.rotation} degrees.\`);
`;
}
