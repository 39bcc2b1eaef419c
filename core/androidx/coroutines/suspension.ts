import type { Coroutine } from './coroutine.ts';

/** A call of a suspend function, or a generator of your own. It runs when a coroutine yields it. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript cannot type each `yield` by what was yielded.
export type Suspend<T = void> = Generator<unknown, T, any>;

export type Result = { readonly value: unknown } | { readonly error: unknown };

/** Registers for a result, and returns how to withdraw. */
type Wait = (resume: (result: Result) => void, coroutine: Coroutine) => (() => void) | undefined;

/** The point where a coroutine really waits. Every suspend function comes down to yielding one. */
export class Suspension {
  readonly wait: Wait;
  /** Whether cancelling the coroutine ends the wait. */
  readonly cancellable: boolean;
  /** Whether the result arrives on the coroutine's own dispatcher, so that it needs no message. */
  readonly undispatched: boolean;

  constructor(wait: Wait, { cancellable = true, undispatched = false } = {}) {
    this.wait = wait;
    this.cancellable = cancellable;
    this.undispatched = undispatched;
  }
}

export const DONE: Result = { value: undefined };

export function isSuspendCall(value: unknown): value is Suspend<unknown> {
  return (value as { [Symbol.toStringTag]?: string } | null)?.[Symbol.toStringTag] === 'Generator';
}

/** Finishes a call of the app's function, which may be a generator or a plain one. */
export function* resultOf<T>(returned: T | Suspend<T>): Suspend<T> {
  return isSuspendCall(returned) ? yield returned : returned;
}

export function* currentCoroutine(): Suspend<Coroutine> {
  const answer: Wait = (resume, coroutine) => void resume({ value: coroutine });
  return yield new Suspension(answer, { cancellable: false });
}

/** Lets coroutines wait for a change. */
export class Signal {
  readonly #waiting = new Set<(result: Result) => void>();

  *waitUntil(isReady: () => boolean): Suspend {
    while (!isReady()) {
      yield new Suspension((resume) => {
        this.#waiting.add(resume);
        return () => this.#waiting.delete(resume);
      });
    }
  }

  notifyAll(): void {
    for (const resume of [...this.#waiting]) if (this.#waiting.delete(resume)) resume(DONE);
  }
}
