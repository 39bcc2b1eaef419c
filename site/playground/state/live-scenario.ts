import { batch, computed, signal } from '@preact/signals';
import type {
  DeviceAction,
  DeviceReport,
  Failure,
  RunReport,
  Warning,
} from '../../../core/scenario/protocol.ts';
import { MOST_WARNINGS, sizeFailure } from '../../../core/scenario/runner/limits.ts';
import type { Snapshot } from '../../../core/trace/snapshot.ts';
import { RESIZES } from '../../inspector/viewer/event-names.ts';
import { Viewer } from '../../inspector/viewer/viewer.ts';
import { takeSandbox } from '../sandbox/pool.ts';
import type { Job } from '../sandbox/protocol.ts';
import { failedReport, type Runner } from '../sandbox/sandbox.ts';
import { withoutEvents } from './without-events.ts';

/** An action, or a way to choose one from the state that the device is in when its turn comes. */
export type Intent = DeviceAction | ((state: Snapshot) => DeviceAction);

/** The cell shows the newest console lines only. */
const OUTPUT_LIMIT = 1000;

/** A scenario whose devices stay alive in a sandbox. Runs and actions take their turns in order. */
export class LiveScenario {
  readonly viewer = new Viewer();
  /** The result of the last run; its devices are as the script left them. Only the viewers keep events. */
  readonly outcome = signal<RunReport | null>(null);
  readonly output = signal<readonly string[]>([]);
  readonly warnings = signal<readonly Warning[]>([]);
  readonly device = signal(0);
  readonly actionFailure = signal<Failure | null>(null);
  readonly failure = computed(() => this.actionFailure.value ?? this.outcome.value?.failure ?? null);
  readonly crash = computed(() => this.viewer.report.value?.state.system.crash ?? null);
  /** What the device on show is. Unlike its report, this does not change with each action. */
  readonly kind = computed(() => this.outcome.value?.devices[this.device.value] ?? null);
  /** The run asked for last. Any before it is skipped, or its result dropped. */
  readonly #awaited = signal<Job | null>(null);
  readonly busy = computed(() => this.#awaited.value !== null);
  readonly #stopped = signal(false);
  /** Whether there is a device to act on, or will be once the run in hand ends. */
  readonly usable = computed(
    () => this.busy.value || (!this.#stopped.value && this.viewer.report.value !== null),
  );

  readonly #newRunner: () => Runner;
  #runner: Runner | null = null;
  #ranOnlyTrustedCode = false;
  /** One for each device, holding the trace of those that are not on show. */
  #traces: Viewer[] = [];
  #queue: Promise<void> = Promise.resolve();

  constructor(newRunner: () => Runner = takeSandbox) {
    this.#newRunner = newRunner;
  }

  /**
   * Code can alter the simulator's classes, so each run gets a fresh Worker unless all that the last
   * one ran was `trusted`: the book's own. `onShown` is called in the same update as the result.
   */
  run(job: Job, trusted = false, onShown?: () => void): Promise<void> {
    this.#awaited.value = job;
    return this.#inTurn(async () => {
      const report = this.#awaited.value === job && (await this.#execute(job, trusted));
      if (!report || this.#awaited.value !== job) return;
      batch(() => {
        this.#awaited.value = null;
        this.show(report);
        onShown?.();
      });
    });
  }

  /** Resolves once the viewer has the new events. */
  perform(intent: Intent): Promise<void> {
    return this.#inTurn(async () => {
      const state = this.viewer.report.value?.state;
      if (!state || !this.#runner?.alive) return;
      const action = typeof intent === 'function' ? intent(state) : intent;
      const report = await this.#runner.ask({ type: 'act', device: this.device.value, action });
      const streamed = action.type === 'move' || RESIZES.has(action.type);
      if (this.outcome.value) batch(() => this.#append(report, streamed));
    });
  }

  /** Gets the Worker ready for another run of the book's code, if it is one that could be used again. */
  warmUp(job: Job): Promise<void> {
    return this.#inTurn(() => {
      if (this.#ranOnlyTrustedCode) this.#runner?.warmUp(job);
    });
  }

  show(report: RunReport | null): void {
    const devices = report?.devices ?? [];
    batch(() => {
      this.#traces = devices.length > 1 ? devices.map((device) => new Viewer(device)) : [];
      if (this.device.value >= devices.length) this.device.value = 0;
      this.outcome.value = report && withoutEvents(report);
      this.output.value = report?.output.slice(-OUTPUT_LIMIT) ?? [];
      this.warnings.value = report?.warnings?.slice(0, MOST_WARNINGS) ?? [];
      this.actionFailure.value = null;
      this.#stopped.value = false;
      this.viewer.load(devices[this.device.value] ?? null);
    });
  }

  /** Shows nothing, and forgets the run in hand. */
  clear(): void {
    this.#awaited.value = null;
    this.show(null);
  }

  choose(device: number): Promise<void> {
    return this.#inTurn(() => {
      const trace = this.#traces[device];
      if (!trace) return;
      batch(() => {
        this.device.value = device;
        this.viewer.load(trace.report.value);
      });
    });
  }

  /** Ends the Worker. A later run starts another. */
  dispose(): void {
    this.#runner?.stop();
    this.viewer.pause();
  }

  async #execute(job: Job, trusted: boolean): Promise<RunReport> {
    const tooLarge = sizeFailure(job.file, job.code);
    if (tooLarge) return failedReport(tooLarge);
    if (!this.#runner?.alive || !this.#ranOnlyTrustedCode) {
      this.#runner?.stop();
      this.#runner = this.#newRunner();
    }
    this.#ranOnlyTrustedCode = trusted;
    return this.#runner.ask({ type: 'run', job });
  }

  #append({ devices, output, failure, warnings }: RunReport, streamed: boolean): void {
    const news: DeviceReport | undefined = devices[this.device.value];
    if (news) this.viewer.append(news, { streamed });
    this.#traces.forEach((trace, index) => {
      if (devices[index]) trace.append(devices[index], { streamed: true });
    });
    if (output.length > 0) this.output.value = this.output.value.concat(output).slice(-OUTPUT_LIMIT);
    if (warnings) this.warnings.value = this.warnings.value.concat(warnings).slice(0, MOST_WARNINGS);
    this.actionFailure.value = failure;
    this.#stopped.value = !this.#runner?.alive;
  }

  #inTurn(task: () => void | Promise<void>): Promise<void> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => {});
    return done;
  }
}
