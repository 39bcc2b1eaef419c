import { requireDuration } from '../platform.ts';
import { Coroutine } from './coroutine.ts';
import { type Block, bodyOf, type ContextElement, plus, requireBlock } from './scope.ts';
import { currentCoroutine, DONE, type Suspend, Suspension } from './suspension.ts';
import { mustBeYielded } from './yield-check.ts';

/** Suspends for `ms` of virtual time: `yield delay(1000)`. An action does not wait for it: use `phone.advance`. */
export function delay(ms: number): Suspend {
  return mustBeYielded('delay', waitFor(ms));
}

function* waitFor(ms: number): Suspend {
  if (ms <= 0) return;
  if (ms === Number.POSITIVE_INFINITY) yield awaitCancellation();
  const duration = requireDuration('delay', ms);
  yield new Suspension((resume, coroutine) => coroutine.schedule(() => resume(DONE), duration), {
    undispatched: true,
  });
}

/** Suspends until the coroutine is cancelled. */
export function* awaitCancellation(): Suspend {
  yield new Suspension(() => undefined);
}

/** A child whose exception is thrown to the coroutine that waits for it. */
class ScopeCoroutine extends Coroutine {
  override get failsParent(): boolean {
    return false;
  }

  override onFailed(): void {}
}

// biome-ignore lint/suspicious/noExplicitAny: the owner is that of whichever coroutine yields the call.
export type InnerBlock<T> = Block<any, T>;

/** Runs a block on another dispatcher, or under `NonCancellable`, and suspends until it has a result. */
export function withContext<T>(context: ContextElement, block: InnerBlock<T>): Suspend<T> {
  requireBlock('withContext', block);
  return mustBeYielded('withContext', runInChild(context, block));
}

function* runInChild<T>(context: ContextElement, block: InnerBlock<T>): Suspend<T> {
  const caller: Coroutine = yield currentCoroutine();
  const child = new ScopeCoroutine(plus('withContext', caller.context, [context]));
  if (child.cancellation) throw child.cancellation;
  const undispatched = child.context.dispatcher === caller.context.dispatcher;
  return yield new Suspension(
    (resume) => {
      child.invokeOnCompletion((cause) => resume(child.isCancelled ? { error: cause } : child.result));
      child.start(bodyOf(child, block), undispatched);
      return undefined;
    },
    { cancellable: false, undispatched },
  );
}

/** Runs a block, and suspends until it and all that it launched have completed. */
export function* coroutineScope<T>(block: InnerBlock<T>): Suspend<T> {
  requireBlock('coroutineScope', block);
  const caller: Coroutine = yield currentCoroutine();
  return yield withContext(caller, block);
}
