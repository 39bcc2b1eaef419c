import { requireDuration, requireFunction } from './arguments.ts';
import { InterruptedException } from './exceptions.ts';
import { javaClass } from './java-class.ts';
import { SystemClock } from './system-clock.ts';
import { currentThread, Thread as OsThread } from './thread.ts';
import { IllegalArgumentException } from './throwable.ts';
import { NO_DETAILS } from './tracing.ts';

/** A body that the scenario's compiler has made pausable: it yields the length of each sleep. */
type Sleeper = Generator<number, unknown, undefined>;

const isSleeper = (value: unknown): value is Sleeper =>
  Object.prototype.toString.call(value) === '[object Generator]';

class IllegalThreadStateException extends IllegalArgumentException {
  override name = 'IllegalThreadStateException';
}

const owners = new WeakMap<OsThread, Thread>();

/** Background work: `new Thread(() => { Thread.sleep(3000); … }).start()`. It ends with its process, not with an activity. */
export class Thread {
  readonly #target: (() => unknown) | null;
  #name: string | null;
  #thread: OsThread | null = null;
  #holds: object | null = null;
  #sleeper: Sleeper | null = null;
  #ended = false;
  #interrupted = false;

  constructor(target?: (() => void) | { run(): void }, name?: string) {
    const body = typeof target === 'object' ? target?.run?.bind(target) : target;
    if (target !== undefined) requireFunction('new Thread', body);
    this.#target = body ?? null;
    this.#name = name ?? null;
  }

  /** Lets virtual time pass on this thread. On the main thread it blocks the app. */
  static sleep(ms: number): void {
    SystemClock.sleep(ms);
  }

  static currentThread(): Thread {
    const running = currentThread();
    const thread = owners.get(running) ?? new Thread();
    thread.#thread = running;
    owners.set(running, thread);
    return thread;
  }

  /** Runs the body here and now. `start` is what gives it a thread. */
  run(): void {
    const result = this.#target?.();
    if (isSleeper(result)) for (const ms of result) SystemClock.sleep(ms);
  }

  /** An action does not wait for a thread that sleeps: use `phone.advance`. */
  start(): void {
    if (this.#thread) throw new IllegalThreadStateException();
    const { process, kernel, component } = currentThread();
    const thread = new OsThread(
      process,
      this.#name ?? `Thread-${kernel.nextSerial(`thread of ${process.pid}`)}`,
    );
    thread.background = true;
    owners.set(thread, this);
    [this.#thread, this.#holds] = [thread, component];
    this.#resumeAfter(thread, 0);
  }

  /** A sleeping thread wakes with an InterruptedException. */
  interrupt(): void {
    const thread = this.#thread;
    this.#interrupted = true;
    if (!thread || !this.#sleeper || this.#ended || thread.busy) return;
    thread.kernel.remove(({ owner }) => owner === this);
    this.#resumeAfter(thread, 0);
  }

  isInterrupted(): boolean {
    return this.#interrupted;
  }

  isAlive(): boolean {
    return !this.#ended && (this.#thread?.process.alive ?? false);
  }

  getName(): string {
    return this.#thread?.name ?? this.#name ?? 'Thread';
  }

  #resumeAfter(thread: OsThread, delay: number): void {
    thread.kernel.enqueue({
      thread,
      when: thread.kernel.now + delay,
      kind: 'message',
      topic: 'Thread.run',
      subject: thread.name,
      details: delay > 0 ? { delay } : NO_DETAILS,
      cause: currentThread().frame,
      awaited: false,
      owner: this,
      token: null,
      holds: this.#holds,
      run: () => {
        const step = this.#runUntilSleep();
        if (!step || step.done) this.#ended = true;
        else this.#resumeAfter(thread, this.#interrupted ? 0 : requireDuration('Thread.sleep', step.value));
      },
    });
  }

  #runUntilSleep(): IteratorResult<number> | null {
    if (!this.#sleeper) {
      const result: unknown = this.run === Thread.prototype.run ? this.#target?.() : this.run();
      this.#sleeper = isSleeper(result) ? result : null;
    } else if (this.#interrupted) {
      this.#interrupted = false;
      return this.#sleeper.throw(new InterruptedException());
    }
    return this.#sleeper?.next() ?? null;
  }
}

javaClass(Thread, 'java.lang.Thread');
