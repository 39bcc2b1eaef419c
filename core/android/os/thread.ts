import { ScenarioError } from '../../common/errors.ts';
import type { TraceEvent } from '../../trace/events.ts';
import type { Facts } from '../platform/facts.ts';
import type { Kernel } from './kernel.ts';
import { messages } from './messages.ts';

/** A simulated Linux process. Killing it discards everything queued for its threads. */
export class OsProcess {
  readonly kernel: Kernel;
  readonly name: string;
  readonly pid: number;
  /** The facts for this device's level and this process's target SDK. */
  readonly facts: Facts;
  readonly main: Thread;
  readonly binder: Thread;
  alive = true;
  /** True for the system's own apps, whose callbacks are traced as plain calls. */
  stock = false;
  /** Receives what escapes a message. Without it, the error ends the scenario. */
  onUncaught: ((error: unknown) => void) | null = null;

  constructor(kernel: Kernel, name: string, facts: Facts) {
    this.kernel = kernel;
    this.name = name;
    this.pid = 1000 + kernel.nextSerial('pid');
    this.facts = facts;
    this.main = new Thread(this, 'main');
    this.binder = new Thread(this, 'binder');
  }

  kill(): void {
    this.alive = false;
    this.kernel.remove((message) => message.thread.process === this);
  }
}

/** A thread. It runs one message at a time. */
export class Thread {
  readonly process: OsProcess;
  readonly kernel: Kernel;
  readonly name: string;
  /** True for one that the app started. */
  background = false;
  /** The innermost open event. */
  frame: TraceEvent | null = null;
  /** True while it is inside a message, so that its other messages wait. */
  busy = false;
  /** The activity whose code is running. What it posts is taken to keep it alive. */
  component: object | null = null;

  constructor(process: OsProcess, name: string) {
    this.process = process;
    this.kernel = process.kernel;
    this.name = name;
  }
}

// The simulator's thread-local: it lets `new Handler()` and `Log.d` find their device, as on Android.
let running: Thread | null = null;

export function runningThread(): Thread | null {
  return running;
}

export function currentThread(): Thread {
  if (!running) throw new ScenarioError(messages.outsideApp);
  return running;
}

/** Whether the running code is on a thread that the app started, which has no Looper. */
export function onBackgroundThread(): boolean {
  return running?.background === true;
}

export function currentFacts(): Facts {
  return currentThread().process.facts;
}

export function runOn<T>(thread: Thread, body: () => T): T {
  const outer = running;
  running = thread;
  try {
    return body();
  } finally {
    running = outer;
  }
}
