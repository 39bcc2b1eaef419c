import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { javaClass, traceCall } from '../platform.ts';
import { Coroutine, type CoroutineContext } from './coroutine.ts';
import { CoroutineDispatcher, Dispatchers } from './dispatchers.ts';
import { type CancellationException, Job, SupervisorJob } from './job.ts';
import { messages } from './messages.ts';
import { resultOf, type Suspend } from './suspension.ts';

/** A suspend lambda: `function* (scope) { yield delay(1000); }`. Its `scope` launches children. */
export type Block<Owner = unknown, T = void> = (this: Owner, scope: CoroutineScope<Owner>) => Suspend<T> | T;

export type ContextElement = CoroutineDispatcher | Job;

/** The job of `async`, which has a result. */
export interface Deferred<T> extends Job {
  /** Suspends until there is a result, or throws what the block threw. */
  await(): Suspend<T>;
}

class DeferredCoroutine<T> extends Coroutine implements Deferred<T> {
  *await(): Suspend<T> {
    yield this.join();
    if (this.isCancelled) throw this.cause;
    return (this.result as { value: T }).value;
  }

  override onFailed(): void {}
}

export function requireBlock(call: string, block: unknown): void {
  if (typeof block !== 'function') throw new ScenarioError(messages.notBlock(call, quote(block)));
  if (String(Reflect.get(block, Symbol.toStringTag)).startsWith('Async'))
    throw new ScenarioError(messages.noAsync(call));
}

/** Kotlin's `context + element`. */
export function plus(
  call: string,
  context: CoroutineContext,
  elements: readonly unknown[],
): CoroutineContext {
  let { dispatcher, job } = context;
  for (const element of elements) {
    if (element instanceof CoroutineDispatcher) dispatcher = element;
    else if (element instanceof Job) job = element;
    else throw new ScenarioError(messages.notContext(call, quote(element)));
  }
  return { ...context, dispatcher, job };
}

export function* bodyOf<Owner, T>(coroutine: Coroutine, block: Block<Owner, T>): Suspend<T> {
  const { context } = coroutine;
  return yield resultOf(block.call(context.owner as Owner, scopeOf<Owner>(context)));
}

const UNMANAGED = { dispatcher: Dispatchers.Default, owner: undefined, managed: false };

/** Launches coroutines, and cancels them together. Inside a block, `this` is the scope's owner. */
export class CoroutineScope<Owner = unknown> {
  /** @internal */
  context: CoroutineContext;

  /** A scope of your own, which nothing cancels for you: `new CoroutineScope(Dispatchers.Main)`. */
  constructor(...context: ContextElement[]) {
    this.context = plus('CoroutineScope', { ...UNMANAGED, name: 'CoroutineScope', job: new Job() }, context);
  }

  get isActive(): boolean {
    return this.context.job?.isActive ?? true;
  }

  /** Starts a coroutine, on a dispatcher if one comes first. An exception that it does not catch crashes the app. */
  launch(...args: [...context: ContextElement[], block: Block<Owner, unknown>]): Job {
    return this.#start('launch', Coroutine, args);
  }

  /** As `launch`, for a block with a result: `const user = yield deferred.await()`. */
  async<T>(...args: [...context: ContextElement[], block: Block<Owner, T>]): Deferred<T> {
    return this.#start('async', DeferredCoroutine<T>, args);
  }

  /** Cancels its coroutines. Any that is launched afterwards never runs. */
  cancel(cause?: CancellationException): void {
    this.context.job?.cancel(cause);
  }

  #start<C extends Coroutine>(call: string, type: new (context: CoroutineContext) => C, args: unknown[]): C {
    const block = args.at(-1) as Block<Owner, unknown>;
    requireBlock(call, block);
    const coroutine = new type(plus(call, this.context, args.slice(0, -1)));
    traceCall('CoroutineScope.launch', coroutine, () => coroutine.start(bodyOf(coroutine, block), false));
    return coroutine;
  }
}

export function scopeOf<Owner>(context: CoroutineContext): CoroutineScope<Owner> {
  return Object.assign(new CoroutineScope<Owner>(), { context });
}

/** A scope of your own on the main thread, which you have to cancel. */
export function MainScope(): CoroutineScope {
  return new CoroutineScope(new SupervisorJob(), Dispatchers.Main);
}

/** A scope that lasts as long as the process. Its coroutines outlive the activity that launched them. */
export const GlobalScope: CoroutineScope = scopeOf({ ...UNMANAGED, name: 'GlobalScope', job: null });

javaClass(CoroutineScope, 'kotlinx.coroutines.CoroutineScope');
