import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { AppThread, traceCall } from '../platform.ts';
import { type CoroutineDispatcher, EventLoop } from './dispatchers.ts';
import { Job } from './job.ts';
import { messages } from './messages.ts';
import { DONE, isSuspendCall, type Result, type Suspend, Suspension } from './suspension.ts';
import { checkingYields } from './yield-check.ts';

export interface CoroutineContext {
  /** What the trace calls its coroutines: `lifecycleScope`. */
  readonly name: string;
  readonly job: Job | null;
  readonly dispatcher: CoroutineDispatcher;
  /** The `this` of its blocks. */
  readonly owner: unknown;
  /** False if nothing cancels it for the app, so that it may keep a destroyed activity alive. */
  readonly managed: boolean;
}

const loops = new WeakMap<object, EventLoop>();

/** A bare `yield`, which stands for Kotlin's `yield()`. */
const GIVE_WAY = new Suspension((resume, coroutine) => coroutine.schedule(() => resume(DONE), 0), {
  undispatched: true,
});

/** Steps a generator, and the generators that it yields, from one suspension to the next. */
export class Coroutine extends Job {
  readonly context: CoroutineContext;
  readonly traceLabel: string;
  result: Result = DONE;
  readonly #thread: AppThread;
  readonly #loop: EventLoop;
  #frames: Suspend<unknown>[] = [];
  #interrupt: (() => void) | null = null;

  constructor(context: CoroutineContext) {
    super(context.job);
    this.context = { ...context, job: this };
    this.traceLabel = context.name;
    this.#thread = new AppThread(!context.managed);
    this.#loop = loops.get(this.#thread.identity) ?? new EventLoop();
    loops.set(this.#thread.identity, this.#loop);
  }

  start(body: Suspend<unknown>, undispatched: boolean): void {
    this.#frames = [body];
    if (undispatched) this.#run(DONE);
    else this.#dispatch(() => this.#resume(DONE, true));
  }

  schedule(task: () => void, ms: number): () => void {
    return this.#thread.run(() => this.#loop.schedule(task, ms, this.context.managed));
  }

  override get reportsFailure(): boolean {
    return true;
  }

  override onCancelling(): void {
    const interrupt = this.#interrupt;
    if (interrupt && this.#thread.isAlive) this.#thread.run(() => traceCall('Job.cancel', this, interrupt));
  }

  /** As on Android, the exception skips whoever launched the coroutine and ends the process. */
  override onFailed(error: unknown): void {
    if (!this.parentReportsFailure) this.#thread.uncaughtException(error);
  }

  #dispatch(task: () => void): void {
    if (!this.#thread.isAlive) return;
    const { dispatcher } = this.context;
    const onMain = this.#thread.isCurrent && !this.#loop.inBackground;
    if (dispatcher.kind === 'immediate' && onMain) this.#loop.runUnconfined(task);
    else this.#thread.run(() => dispatcher.dispatch(task));
  }

  /** A result that was on its way when the coroutine was cancelled is dropped. */
  #resume(result: Result, cancellable: boolean): void {
    const { cancellation } = this;
    const input = cancellable && cancellation && 'value' in result ? { error: cancellation } : result;
    this.#thread.run(() => traceCall('Continuation.resumeWith', this, () => this.#run(input)));
  }

  #run(input: Result): void {
    const wasInBackground = this.#loop.inBackground;
    this.#loop.inBackground = this.context.dispatcher.kind === 'background';
    try {
      let next: Result | null = input;
      checkingYields(() => {
        while (next && this.#frames.length > 0) next = this.#step(next);
      });
      if (next) this.#end(next);
    } finally {
      this.#loop.inBackground = wasInBackground;
    }
  }

  /** Returns the input of the next step, or `null` once the coroutine is suspended. */
  #step(input: Result): Result | null {
    const frame = this.#frames[this.#frames.length - 1];
    let step: IteratorResult<unknown>;
    try {
      step = 'error' in input ? frame.throw(input.error) : frame.next(input.value);
    } catch (error) {
      if (error instanceof ScenarioError || !this.#thread.isAlive) throw error;
      this.#frames.pop();
      return { error };
    }
    if (step.done) {
      this.#frames.pop();
      return { value: step.value };
    }
    if (isSuspendCall(step.value)) {
      this.#frames.push(step.value);
      return DONE;
    }
    const suspension = step.value ?? GIVE_WAY;
    if (suspension instanceof Suspension) return this.#suspend(suspension);
    throw new ScenarioError(messages.notSuspendCall(quote(step.value)));
  }

  #suspend({ wait, cancellable, undispatched }: Suspension): Result | null {
    if (cancellable && this.cancellation) return { error: this.cancellation };
    let [suspended, early]: [boolean, Result | null] = [false, null];
    const resume = (result: Result, direct = undispatched): void => {
      if (early) return;
      early = result;
      if (!suspended) return;
      this.#interrupt = null;
      if (direct) this.#resume(result, cancellable);
      else this.#dispatch(() => this.#resume(result, true));
    };
    const withdraw = wait((result) => resume(result), this);
    if (early) return early;
    suspended = true;
    if (!cancellable) return null;
    this.#interrupt = (): void => {
      withdraw?.();
      resume({ error: this.cancellation }, false);
    };
    if (this.cancellation) this.#interrupt();
    return null;
  }

  #end(result: Result): void {
    this.result = result;
    if ('error' in result) this.fail(result.error);
    this.finish();
  }
}
