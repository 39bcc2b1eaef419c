import { IllegalStateException, javaClass } from '../platform.ts';
import { DONE, type Suspend, Suspension } from './suspension.ts';

/** Thrown inside a cancelled coroutine, where it waits. It runs `finally` blocks and crashes nothing. */
export class CancellationException extends IllegalStateException {
  override name = 'CancellationException';
  override packageName = 'java.util.concurrent';
}

type CompletionHandler = (cause: unknown) => void;

/** Work that can be cancelled. Cancelling it cancels its children, and it completes only after them. */
export class Job {
  readonly #parent: Job | null;
  readonly #children = new Set<Job>();
  readonly #handlers = new Set<CompletionHandler>();
  #cancellation: CancellationException | null = null;
  #failure: { readonly error: unknown } | null = null;
  #ownWorkDone = false;
  #completed = false;

  constructor(parent: Job | null = null) {
    this.#parent = parent;
    if (!parent) return;
    if (parent.isActive) parent.#children.add(this);
    else this.#cancellation = parent.#cancellation ?? new CancellationException('Job has completed');
  }

  get isActive(): boolean {
    return !this.#completed && !this.#cancellation;
  }

  get isCancelled(): boolean {
    return this.#cancellation !== null;
  }

  get isCompleted(): boolean {
    return this.#completed;
  }

  cancel(cause?: CancellationException): void {
    if (!this.isActive) return;
    this.#cancellation = cause ?? new CancellationException('Job was cancelled');
    for (const child of [...this.#children]) child.cancel(this.#cancellation);
    this.onCancelling();
  }

  /** Suspends until the job has completed, however it ends. */
  *join(): Suspend {
    yield new Suspension((resume) => this.invokeOnCompletion(() => resume(DONE)));
  }

  /** `handler` gets `null`, or the exception that ended the job. The result removes the handler. */
  invokeOnCompletion(handler: (cause: unknown) => void): () => void {
    if (this.#completed) handler(this.cause);
    else this.#handlers.add(handler);
    return () => this.#handlers.delete(handler);
  }

  /** @internal What a cancelled coroutine is resumed with. */
  get cancellation(): CancellationException | null {
    return this.#cancellation;
  }

  /** @internal */
  get cause(): unknown {
    return this.#failure ? this.#failure.error : this.#cancellation;
  }

  /** @internal Whether a child's exception cancels this job, and so the child's siblings. */
  get failsWithChild(): boolean {
    return true;
  }

  /** @internal Whether its exception goes to its parent, rather than to a caller that waits for it. */
  get failsParent(): boolean {
    return true;
  }

  /** @internal Whether this job or one above it will tell someone of a child's exception. */
  get reportsFailure(): boolean {
    return this.parentReportsFailure;
  }

  /** @internal */
  get parentReportsFailure(): boolean {
    return this.#parent?.failsWithChild === true && this.#parent.reportsFailure;
  }

  /** @internal A job with no code of its own has nothing to wait for. */
  onCancelling(): void {
    this.finish();
  }

  /** @internal */
  onFailed(_error: unknown): void {}

  /** @internal */
  fail(error: unknown): void {
    if (error instanceof CancellationException) {
      this.cancel(error);
      return;
    }
    this.#failure ??= { error };
    this.cancel(new CancellationException('Parent job is Cancelling', error));
    if (this.failsParent && this.#parent?.failsWithChild) this.#parent.fail(error);
  }

  /** @internal */
  finish(): void {
    this.#ownWorkDone = true;
    this.#tryToComplete();
  }

  #tryToComplete(): void {
    if (this.#completed || !this.#ownWorkDone || this.#children.size > 0) return;
    this.#completed = true;
    if (this.#failure) this.onFailed(this.#failure.error);
    if (this.#parent) this.#parent.#children.delete(this);
    for (const handler of this.#handlers) handler(this.cause);
    if (this.#parent) this.#parent.#tryToComplete();
  }
}

/** A parent whose children fail one by one, without cancelling each other. */
export class SupervisorJob extends Job {
  /** @internal */
  override get failsWithChild(): boolean {
    return false;
  }
}

/** For `withContext` in a `finally` block: lets a cancelled coroutine suspend while it cleans up. */
export const NonCancellable: Job = Object.assign(new SupervisorJob(), { cancel(): void {} });

javaClass(CancellationException, 'java.util.concurrent.CancellationException');
javaClass(Job, 'kotlinx.coroutines.Job');
javaClass(SupervisorJob, 'kotlinx.coroutines.SupervisorJob');
