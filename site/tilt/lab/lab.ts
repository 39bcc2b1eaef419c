import type { DeviceReport } from '@core/scenario/protocol.ts';
import type { JudgeReading } from '@core/trace/snapshot.ts';
import { type Signal, signal } from '@preact/signals';
import type { Viewer } from '../../inspector/viewer/viewer.ts';
import { startTilting } from '../sensors/active-tilt.ts';
import { type Perform, Stream } from '../sensors/stream.ts';
import { EmulatedMotion } from './emulated-motion.ts';
import { continues, extendHistory } from './history.ts';
import { LONGEST_RECORDING, Recorder, type Recording, readingAt } from './recording.ts';

const DEGREES = [0, 90, 180, 270] as const;

/** What the tilt lab adds to a cell. It learns everything from the viewer, so it shows any hand alike. */
export class Lab {
  readonly motion: EmulatedMotion;
  readonly history: Signal<readonly JudgeReading[]>;
  /** Milliseconds recorded so far, or `null` while not recording. */
  readonly recorded: Signal<number | null> = signal(null);
  readonly recording: Signal<Recording | null> = signal(null);
  readonly replaying: Signal<boolean> = signal(false);
  readonly #viewer: Viewer;
  readonly #perform: Perform;
  #seen: DeviceReport | null;
  #recorder: Recorder | null = null;

  constructor(viewer: Viewer, perform: Perform) {
    this.#viewer = viewer;
    this.#perform = perform;
    this.#seen = viewer.report.peek();
    this.motion = new EmulatedMotion(perform);
    this.history = signal(extendHistory([], this.#seen));
  }

  /** Follows the device until the function that it returns is called. */
  watch(): () => void {
    return this.#viewer.report.subscribe((report) => this.#observe(report));
  }

  record(): void {
    const report = this.#viewer.report.value;
    if (!report) return;
    this.#recorder = new Recorder(report);
    this.recorded.value = 0;
  }

  /** An empty recording does not replace the one before. */
  stopRecording(): void {
    this.recording.value = this.#recorder?.finish() ?? this.recording.value;
    this.recorded.value = this.#recorder = null;
  }

  /** Makes the recorded movement again, at its own pace, once `prepare` has readied the device. */
  async replay(prepare: () => Promise<unknown>): Promise<void> {
    const recording = this.recording.value;
    if (!recording) return;
    let stream: Stream | undefined;
    let wanted = true;
    startTilting(() => {
      stream?.stop();
      this.replaying.value = wanted = false;
    });
    this.replaying.value = true;
    await prepare();
    if (wanted) await this.#perform({ type: 'rotate', degrees: DEGREES[recording.start] });
    if (!wanted) return;
    stream = new Stream((elapsed) => {
      const reading = readingAt(recording, elapsed);
      this.replaying.value = reading !== null;
      return reading;
    }, this.#perform);
  }

  #observe(report: DeviceReport | null): void {
    const sameRun = continues(report, this.#seen);
    this.#seen = report;
    this.history.value = extendHistory(sameRun ? this.history.value : [], report);
    if (!this.#recorder) return;
    if (report && sameRun) {
      this.#recorder.observe(report);
      this.recorded.value = this.#recorder.elapsed;
      if (this.#recorder.elapsed >= LONGEST_RECORDING) this.stopRecording();
    } else if (report && this.#recorder.elapsed === 0) {
      // Nothing has moved yet, as when the cell is only now waking, so the new run is the one to record.
      this.record();
    } else {
      this.stopRecording();
    }
  }
}
