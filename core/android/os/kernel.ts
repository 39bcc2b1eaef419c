import { LimitError, ScenarioError } from '../../common/errors.ts';
import type { Details, TraceEvent } from '../../trace/events.ts';
import { whatKeepsChanging, whatRepeats } from '../../trace/repeats.ts';
import { type SnapshotSources, Trace } from '../../trace/trace.ts';
import type { Level } from '../platform/levels.ts';
import { type Name, namesFor } from '../platform/names.ts';
import { messages } from './messages.ts';
import { runOn, type Thread } from './thread.ts';
import { record } from './tracing.ts';

export const MESSAGE_LIMIT = 100_000;

/** An action that is going well takes far fewer messages than this. */
const MESSAGES_BETWEEN_CHECKS = 500;

let isLate = (): boolean => false;

/** For a host with little time: once `check` says so, a loop is stopped and named before the limit. */
export function withDeadline(check: () => boolean, body: () => void): void {
  const outer = isLate;
  isLate = check;
  try {
    body();
  } finally {
    isLate = outer;
  }
}

export interface Message {
  readonly thread: Thread;
  readonly when: number;
  readonly kind: 'message' | 'binder';
  readonly topic: string;
  readonly subject: string | null;
  readonly details: Details;
  /** The event that sent it. */
  readonly cause: TraceEvent | null;
  /** False for an app's own delayed work, which an action does not wait for. */
  readonly awaited: boolean;
  /** The Handler that sent it, and what that Handler can remove it by. */
  readonly owner: object | null;
  readonly token: unknown;
  /** The component whose code posted it, which the message therefore keeps alive. */
  readonly holds?: object | null;
  readonly run: () => void;
}

/**
 * The virtual clock and the scheduler of one device: a single core that runs each message to its
 * end, earliest first, and in order of sending among equals.
 */
export class Kernel {
  readonly api: Level;
  readonly trace: Trace = new Trace();
  /** The level's name for a topic, or `null` where the level has no such step. */
  readonly nameOf: (topic: string) => Name | null;
  now = 0;
  private epoch = 0;
  #queue: Message[] = [];
  #serials = new Map<string, number>();
  #dispatched = 0;

  constructor(api: Level) {
    this.api = api;
    this.nameOf = namesFor(api);
  }

  get pending(): readonly Message[] {
    return this.#queue;
  }

  /** Begins the trace. Its times leave out the boot. */
  startTrace(sources: SnapshotSources): void {
    this.epoch = this.now;
    this.trace.start(sources);
  }

  /** Virtual milliseconds since the trace began. */
  get elapsed(): number {
    return this.now - this.epoch;
  }

  /** Counts from 1, separately for each series. */
  nextSerial(series: string): number {
    const serial = (this.#serials.get(series) ?? 0) + 1;
    this.#serials.set(series, serial);
    return serial;
  }

  /** Work takes time. The amounts are illustrative. */
  spend(ms: number): void {
    this.now += ms;
  }

  enqueue(message: Message): void {
    if (!message.thread.process.alive) return;
    // It is moved up by hand, since `splice` is several times slower on so short a queue.
    const queue = this.#queue;
    let index = queue.length;
    for (; index > 0 && queue[index - 1].when > message.when; index--) queue[index] = queue[index - 1];
    queue[index] = message;
  }

  remove(matches: (message: Message) => boolean): void {
    if (this.#queue.some(matches)) this.#queue = this.#queue.filter((message) => !matches(message));
  }

  /** Gives the next action its own allowance of messages. */
  resetBudget(): void {
    this.#dispatched = 0;
  }

  /** Runs until nothing is left but the apps' own delayed messages that are not yet due. */
  runUntilIdle(): void {
    while (this.#queue.some((message) => message.awaited || message.when <= this.now)) {
      if (!this.#step(Number.POSITIVE_INFINITY)) return;
    }
  }

  /** Runs what falls due in the next `ms`. Called from a message, it blocks that thread meanwhile. */
  runFor(ms: number): void {
    const end = this.now + ms;
    while (this.#step(end));
    this.now = Math.max(this.now, end);
  }

  #step(deadline: number): boolean {
    const index = this.#queue.findIndex((message) => !message.thread.busy);
    const message = this.#queue[index];
    if (!message || message.when > deadline) return false;
    if (this.#dispatched === MESSAGE_LIMIT) this.#giveUp();
    if (++this.#dispatched % MESSAGES_BETWEEN_CHECKS === 0 && isLate()) this.#giveUp();
    if (index === 0) this.#queue.shift();
    else this.#queue.splice(index, 1);
    this.now = Math.max(this.now, message.when);
    runOn(message.thread, () => this.#dispatch(message));
    return true;
  }

  #dispatch(message: Message): void {
    const { thread, topic } = message;
    const name = this.nameOf(topic);
    thread.busy = true;
    thread.frame = message.cause;
    thread.component = message.holds ?? null;
    if (message.holds) this.trace.touch('apps');
    if (name) thread.frame = record(thread, message.kind, topic, name, message.subject, message.details);
    try {
      message.run();
    } catch (error) {
      if (error instanceof ScenarioError || !thread.process.onUncaught) throw error;
      if (thread.process.alive) thread.process.onUncaught(error);
    } finally {
      thread.busy = false;
      thread.frame = null;
    }
  }

  #giveUp(): never {
    const recent = this.trace.events(this.trace.nextId - 2000);
    const [count, state] = [this.#dispatched.toLocaleString('en-US'), whatKeepsChanging(recent)];
    throw new LimitError(
      state ? messages.neverSettles(count, state) : messages.neverIdle(count, whatRepeats(recent)),
    );
  }
}
