import { requireDuration, requireFunction } from './arguments.ts';
import { currentThread, onBackgroundThread, type Thread } from './thread.ts';
import { RuntimeException } from './throwable.ts';
import { touch } from './tracing.ts';

const loopers = new WeakMap<Thread, Looper>();

/** A thread's message loop. An app has one, on its main thread. */
export class Looper {
  /** @internal */
  readonly thread: Thread;

  private constructor(thread: Thread) {
    this.thread = thread;
  }

  /** The Looper of the app's main thread. */
  static getMainLooper(): Looper {
    const { main } = currentThread().process;
    const looper = loopers.get(main) ?? new Looper(main);
    loopers.set(main, looper);
    return looper;
  }

  /** The running thread's Looper: `null` on a thread that the app started. */
  static myLooper(): Looper {
    return (onBackgroundThread() ? null : Looper.getMainLooper()) as Looper;
  }
}

/** Runs code later on the app's main thread. What it has queued dies with the process, not with an activity. */
export class Handler {
  readonly #thread: Thread;

  constructor(looper: Looper = Looper.myLooper()) {
    if (looper === null) {
      throw new RuntimeException("Can't create handler inside thread that has not called Looper.prepare()");
    }
    this.#thread = looper.thread;
  }

  /** Runs `action` after the messages that are already due. */
  post(action: () => void): boolean {
    return this.postDelayed(action, 0);
  }

  /** Runs `action` in `delayMillis` of virtual time. An action does not wait for it: use `phone.advance`. */
  postDelayed(action: () => void, delayMillis: number): boolean {
    requireFunction('Handler.post', action);
    const delay = requireDuration('Handler.postDelayed', delayMillis);
    const { kernel, frame, component } = currentThread();
    kernel.enqueue({
      thread: this.#thread,
      when: kernel.now + delay,
      kind: 'message',
      topic: 'Handler.handleCallback',
      subject: null,
      details: { delay },
      cause: frame,
      awaited: false,
      owner: this,
      token: action,
      holds: component,
      run: action,
    });
    return true;
  }

  getLooper(): Looper {
    return Looper.getMainLooper();
  }

  /** Cancels every pending run of `action`. */
  removeCallbacks(action: () => void): void {
    this.#thread.kernel.remove((message) => message.owner === this && message.token === action);
    touch('apps');
  }

  /** Cancels everything that this Handler has queued. */
  removeCallbacksAndMessages(_token: null): void {
    this.#thread.kernel.remove((message) => message.owner === this);
    touch('apps');
  }
}
