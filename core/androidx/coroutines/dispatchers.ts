import { Handler, SystemClock } from '../platform.ts';

type Task = () => void;

/** Decides when a coroutine runs. A process has one thread here, so none of them runs in parallel. */
export class CoroutineDispatcher {
  /** @internal */
  readonly kind: 'main' | 'immediate' | 'background';

  /** @internal */
  constructor(kind: CoroutineDispatcher['kind']) {
    this.kind = kind;
  }

  /** @internal */
  dispatch(task: Task): void {
    new Handler().post(task);
  }
}

/** Where coroutines run. */
export const Dispatchers = {
  /** Posts to the main thread. `Main.immediate` runs at once if it is already there. */
  Main: Object.assign(new CoroutineDispatcher('main'), { immediate: new CoroutineDispatcher('immediate') }),
  IO: new CoroutineDispatcher('background'),
  Default: new CoroutineDispatcher('background'),
};

interface Timer {
  readonly when: number;
  readonly tasks: Set<Task>;
  readonly handler: Handler;
}

/** What the coroutines of one process share. */
export class EventLoop {
  /** Whether the running code stands for work on a background thread. */
  inBackground = false;
  #queue: Task[] | null = null;
  #latest: Timer | null = null;

  /** An immediate coroutine that is started or resumed inside another waits until that one suspends. */
  runUnconfined(task: Task): void {
    if (this.#queue) {
      this.#queue.push(task);
      return;
    }
    this.#queue = [task];
    try {
      for (const next of this.#queue) next();
    } finally {
      this.#queue = null;
    }
  }

  /** Returns how to cancel. Shared tasks that fall due together take one message, which keeps a long list quick. */
  schedule(task: Task, ms: number, shared: boolean): () => void {
    const when = SystemClock.uptimeMillis() + ms;
    const joins = shared && this.#latest?.when === when && this.#latest.tasks.size > 0;
    const timer = joins ? (this.#latest as Timer) : startTimer(when, ms);
    this.#latest = shared ? timer : null;
    timer.tasks.add(task);
    return () => {
      if (timer.tasks.delete(task) && timer.tasks.size === 0) timer.handler.removeCallbacksAndMessages(null);
    };
  }
}

function startTimer(when: number, ms: number): Timer {
  const [handler, tasks] = [new Handler(), new Set<Task>()];
  handler.postDelayed(() => {
    for (const task of tasks) {
      tasks.delete(task);
      task();
    }
  }, ms);
  return { when, tasks, handler };
}
