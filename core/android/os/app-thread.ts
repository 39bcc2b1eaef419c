import { currentThread, runningThread, runOn, type Thread } from './thread.ts';

/** What `java.lang.Thread` tells a library about the main thread of the process that it runs in. */
export class AppThread {
  readonly #thread: Thread = currentThread().process.main;
  readonly #component: object | null;

  /** With `holdsCaller`, work that is posted later keeps the activity that is running now alive, as a lambda would. */
  constructor(holdsCaller = false) {
    this.#component = holdsCaller ? currentThread().component : null;
  }

  /** The same for every handle on one thread. */
  get identity(): object {
    return this.#thread;
  }

  /** Objects at the top of a scenario outlive a process, so they can still point to a dead one's thread. */
  get isAlive(): boolean {
    return this.#thread.process.alive;
  }

  get isCurrent(): boolean {
    return runningThread() === this.#thread;
  }

  run<T>(body: () => T): T {
    const thread = this.#thread;
    const outer = thread.component;
    thread.component = this.#component;
    try {
      return runOn(thread, body);
    } finally {
      thread.component = outer;
    }
  }

  /** Ends the process without passing through the caller's `catch`. It then throws, only to unwind. */
  uncaughtException(error: unknown): never {
    this.#thread.process.onUncaught?.(error);
    throw error;
  }
}
