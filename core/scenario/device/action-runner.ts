import { requireDuration } from '../../android/os/arguments.ts';
import { OsProcess, runningThread, runOn, type Thread } from '../../android/os/thread.ts';
import { NO_DETAILS, record, within } from '../../android/os/tracing.ts';
import { ScenarioError } from '../../common/errors.ts';
import { type TraceEvent, USER } from '../../trace/events.ts';
import { requireBoolean, requireOptions } from './argument-checks.ts';
import { deviceMessages as messages } from './device-messages.ts';
import type { Machine } from './machine.ts';

/** The last argument of any action. */
export interface ActionOptions {
  /** With `false` the call returns at once, before the system has reacted, so that a race can be staged. */
  readonly settle?: boolean;
  /** Does it this many virtual milliseconds from now: with `settle: false`, in the middle of the next action. */
  readonly delay?: number;
}

/** The user: records each action, hands it to the right thread, and waits for the system to go idle. */
export class ActionRunner {
  /** The id of the first event of the latest action. */
  since = 0;
  private last: TraceEvent | null = null;
  private readonly machine: Machine;
  private readonly thread: Thread;

  constructor(machine: Machine) {
    this.machine = machine;
    this.thread = new OsProcess(machine.kernel, USER, machine.system.facts).main;
  }

  act(method: string, argument: string | null, options: ActionOptions, body: () => void): void {
    const { kernel } = this.machine;
    if (runningThread()?.kernel === kernel) throw new ScenarioError(messages.insideApp(method));
    requireOptions(method, options, ['settle', 'delay']);
    const settle = requireBoolean('settle', options.settle ?? true);
    const delay = requireDuration('delay', options.delay ?? 0);

    kernel.resetBudget();
    this.since = kernel.trace.nextId;
    if (delay === 0) this.perform(method, argument, body);
    else this.send(this.thread, 'Device.later', () => this.perform(method, argument, body), { delay });
    if (settle) kernel.runUntilIdle();
  }

  /** Runs `body` in system_server, as a call from the launcher or the settings app would. */
  inSystem(body: () => void): void {
    const { binder } = this.machine.system;
    within(binder, this.thread.frame, () => runOn(binder, body));
  }

  /** Queues `run` on a thread, behind what is waiting there. */
  send(
    thread: Thread,
    topic: string,
    run: () => void,
    { delay = 0, holds = null }: { delay?: number; holds?: object | null } = {},
  ): void {
    const { kernel } = this.machine;
    const cause = this.thread.frame;
    const about = {
      kind: 'message',
      topic,
      subject: null,
      details: NO_DETAILS,
      owner: null,
      token: null,
    } as const;
    kernel.enqueue({ ...about, thread, when: kernel.now + delay, cause, awaited: true, holds, run });
  }

  private perform(method: string, argument: string | null, body: () => void): void {
    // A live sensor moves many times a second. The moves of one stretch share an event.
    if (method !== 'move' || this.last?.method !== 'move') {
      const name = { className: 'Device', method };
      this.last = record(this.thread, 'action', `Device.${method}`, name, argument, NO_DETAILS);
    }
    within(this.thread, this.last, () => runOn(this.thread, body));
  }
}
