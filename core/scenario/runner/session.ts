import { ScenarioError } from '../../common/errors.ts';
import type { Text } from '../../common/text.ts';
import { withWarnings } from '../../common/warnings.ts';
import { withDefaults } from '../device/defaults.ts';
import type { Device } from '../device/device.ts';
import { perform, reportOf } from '../device/remote.ts';
import { type ExpectationError, expectWith } from '../expect/expect.ts';
import { HabitChecker } from '../habits/habit-checker.ts';
import * as android from '../modules/android.ts';
import type { Defaults, DeviceAction, DeviceReport, Failure, RunReport } from '../protocol.ts';
import { consoleFor, Output, type OutputLimit, PAGE_OUTPUT_LIMIT } from './console-output.ts';
import { failureOf } from './failure.ts';
import { type Exports, exporterOf, type ModuleSource, Modules, sourceOf } from './module-loader.ts';
import { runMessages } from './run-messages.ts';
import { withoutComments } from './source-text.ts';

export interface SessionOptions {
  /** The scenario's path. Failures name it, and its imports are relative to it. */
  readonly file: string;
  readonly code: string;
  /** What it may import, as code by path. */
  readonly modules?: Readonly<Record<string, string>>;
  /** The same, read on demand. It takes the place of `modules`. */
  readonly source?: ModuleSource;
  readonly defaults?: Defaults;
  /**
   * In a notebook (the default) an imported module is another cell, with an output of its own: what its
   * top level prints, expects and makes is left out. In a program every module counts.
   */
  readonly style?: 'notebook' | 'program';
  /** Carry on after a failed `expect`. The first one is still the run's failure. */
  readonly keepGoing?: boolean;
  readonly outputLimit?: OutputLimit;
  /** Wraps the reader's code, for a host that can interrupt it by throwing. */
  readonly watchdog?: (body: () => void) => void;
}

interface Watched {
  readonly device: Device;
  /** The first event that has not been reported. */
  nextEvent: number;
}

/** Deep enough to reach a reader's line from the bottom of the framework. V8 keeps ten frames by default. */
const STACK_FRAMES = 200;

function withDeepStacks(body: () => void): void {
  const engine = Error as { stackTraceLimit?: number };
  const before = engine.stackTraceLimit;
  engine.stackTraceLimit = STACK_FRAMES;
  try {
    body();
  } finally {
    engine.stackTraceLimit = before;
  }
}

const lastEventOf = (device: Device): number | undefined => reportOf(device).events.at(-1)?.id;

/** One run of a scenario, whose devices stay alive afterwards. Neither `run` nor `act` throws. */
export class Session {
  /** What the scenario has exported. */
  readonly exports: Exports = {};
  #options: SessionOptions;
  #output: Output;
  #habits: HabitChecker;
  #passed = 0;
  #failure: Failure | null = null;
  #shown: Watched[] = [];
  /** Devices that other cells made, each with its last event when that cell ended. */
  #borrowed = new Map<Device, number | undefined>();
  #inOtherCell = false;

  constructor(options: SessionOptions) {
    this.#options = options;
    this.#habits = new HabitChecker(options.file, (name) => exporterOf(name, android));
    this.#output = new Output(options.outputLimit ?? PAGE_OUTPUT_LIMIT);
  }

  /** Runs the scenario from top to bottom. Call it once. */
  run(): RunReport {
    const { file, code, modules = {}, source = sourceOf(modules), style = 'notebook' } = this.#options;
    const expect = (actual: unknown, what?: string | Text): android.Matchers =>
      expectWith((failure) => this.#judge(failure), actual, what);
    const loader = new Modules(source, {
      android: { ...android, expect },
      console: consoleFor((values) => this.#print(values)),
      habits: this.#habits,
      importing: (body) => (style === 'notebook' ? this.#asOtherCell(body) : body()),
    });
    this.#attempt(() => loader.run(file, code, this.exports));
    if (!this.#failure && withoutComments(code).trim() === '')
      this.#habits.warn(runMessages.empty, file, null);
    this.#showDrivenDevices();
    return this.#report();
  }

  /** Acts on a device, by its place in the report. The answer holds only what is new. */
  act(deviceIndex: number, action: DeviceAction): RunReport {
    this.#attempt(() => {
      const watched = this.#shown[deviceIndex];
      if (!watched) throw new ScenarioError(runMessages.noSuchDevice(deviceIndex));
      perform(watched.device, action);
    });
    return this.#report();
  }

  #attempt(body: () => void): void {
    const { defaults = {}, watchdog } = this.#options;
    const watched = watchdog ? (): void => watchdog(body) : body;
    const warned = (): void => withWarnings((text) => this.#habits.warnHere(text), watched);
    try {
      withDeepStacks(() => withDefaults(defaults, (device) => this.#adopt(device), warned));
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#failure ??= failureOf(error, this.#options.file, this.#habits);
  }

  #asOtherCell(body: () => void): void {
    const outer = this.#inOtherCell;
    this.#inOtherCell = true;
    try {
      body();
    } finally {
      this.#inOtherCell = outer;
      for (const device of this.#borrowed.keys()) this.#borrowed.set(device, lastEventOf(device));
    }
  }

  #adopt(device: Device): void {
    if (this.#inOtherCell) this.#borrowed.set(device, undefined);
    else this.#shown.push({ device, nextEvent: 0 });
  }

  /** A cell that carries on with an earlier cell's device shows it too. */
  #showDrivenDevices(): void {
    const driven = [...this.#borrowed].filter(([device, last]) => lastEventOf(device) !== last);
    this.#shown.unshift(...driven.map(([device]) => ({ device, nextEvent: 0 })));
    this.#borrowed.clear();
  }

  #print(values: readonly unknown[]): void {
    if (!this.#inOtherCell) this.#output.print(values);
  }

  #judge(failure: ExpectationError | null): void {
    if (this.#inOtherCell) return;
    if (!failure) this.#passed++;
    else if (this.#options.keepGoing) this.#fail(failure);
    else throw failure;
  }

  #report(): RunReport {
    const [passed, failure] = [this.#passed, this.#failure];
    this.#passed = 0;
    this.#failure = null;
    const report = { devices: this.#shown.map(news), output: this.#output.take(), passed, failure };
    const warnings = this.#habits.takeWarnings();
    return warnings.length > 0 ? { ...report, warnings } : report;
  }
}

function news(watched: Watched): DeviceReport {
  const report = reportOf(watched.device, watched.nextEvent);
  const last = report.events.at(-1);
  if (last) watched.nextEvent = last.id + 1;
  return report;
}
