import { javaClass } from '../platform.ts';
import { coroutineScope } from './builders.ts';
import type { Coroutine } from './coroutine.ts';
import { Dispatchers } from './dispatchers.ts';
import { equals } from './equals.ts';
import { CancellationException, type Job } from './job.ts';
import { type CoroutineScope, requireBlock } from './scope.ts';
import { currentCoroutine, resultOf, type Suspend } from './suspension.ts';
import { mustBeYielded } from './yield-check.ts';

export type Emit<T> = (value: T) => Suspend;

/** Takes each value. It may be a generator, whose `this` is the scope's owner. */
// biome-ignore lint/suspicious/noExplicitAny: the owner is that of whichever coroutine collects.
export type Collector<T> = (this: any, value: T) => unknown;

/** Values over time. A plain flow is cold: its code runs from the start for each collector. */
export class Flow<T> {
  readonly #produce: (emit: Emit<T>) => Suspend;

  /** @internal */
  constructor(produce: (emit: Emit<T>) => Suspend) {
    this.#produce = produce;
  }

  /** Suspends while values arrive: `yield flow.collect((value) => …)`. A hot flow never ends. */
  collect(collector: Collector<T> = () => {}): Suspend {
    requireBlock('collect', collector);
    return mustBeYielded('flow.collect', this.#collect(collector));
  }

  *#collect(collector: Collector<T>): Suspend {
    const coroutine: Coroutine = yield currentCoroutine();
    yield this.#produce(function* (value) {
      if (coroutine.cancellation) throw coroutine.cancellation;
      yield resultOf(collector.call(coroutine.context.owner, value));
    });
  }

  /** As `collect`, but a new value cancels the collector that is still busy with the last one. */
  collectLatest(collector: Collector<T>): Suspend {
    requireBlock('collectLatest', collector);
    const collecting = coroutineScope((scope) => {
      let busy: Job | null = null;
      return this.collect(function* (value) {
        busy?.cancel();
        if (busy) yield busy.join();
        busy = scope.launch(Dispatchers.Main.immediate, () => collector.call(this, value));
      });
    });
    return mustBeYielded('flow.collectLatest', collecting);
  }

  /** Suspends until the first value, and stops collecting. */
  *first(): Suspend<T | null> {
    const enough = new CancellationException('Flow was aborted, no more elements needed');
    let first: T | null = null;
    try {
      yield this.collect((value) => {
        first = value;
        throw enough;
      });
    } catch (error) {
      if (error !== enough) throw error;
    }
    return first;
  }

  map<R>(transform: (value: T) => R | Suspend<R>): Flow<R> {
    return new Flow((emit) =>
      this.collect(function* (value) {
        yield emit(yield resultOf(transform.call(this, value)));
      }),
    );
  }

  filter(predicate: (value: T) => boolean): Flow<T> {
    return new Flow((emit) => this.collect((value) => predicate(value) && emit(value)));
  }

  onEach(action: Collector<T>): Flow<T> {
    return this.map(function* (this: unknown, value): Suspend<T> {
      yield resultOf(action.call(this, value));
      return value;
    });
  }

  distinctUntilChanged(): Flow<T> {
    return new Flow((emit) => {
      let last: [T] | null = null;
      return this.collect(function* (value) {
        if (last && equals(last[0], value)) return;
        last = [value];
        yield emit(value);
      });
    });
  }

  /** Collects in a new coroutine of `scope`. */
  launchIn<Owner>(scope: CoroutineScope<Owner>): Job {
    return scope.launch(() => this.collect());
  }
}

/** A cold flow: `flow(function* (emit) { yield emit(1); })`. */
export function flow<T>(block: (emit: (value: T) => Suspend) => Suspend): Flow<T> {
  requireBlock('flow', block);
  return new Flow(block);
}

/** Kotlin makes these with a function and Java with `new`. Both work. */
export function factory<F>(type: new (...args: never[]) => object): F {
  return new Proxy(type, { apply: (_, __, args) => new type(...(args as never[])) }) as F;
}

javaClass(Flow, 'kotlinx.coroutines.flow.Flow');
