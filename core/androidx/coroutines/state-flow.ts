import { AppThread, javaClass } from '../platform.ts';
import { delay } from './builders.ts';
import { equals } from './equals.ts';
import { type Emit, Flow, factory } from './flow.ts';
import type { Job } from './job.ts';
import type { CoroutineScope } from './scope.ts';
import { Signal, type Suspend } from './suspension.ts';

/** A hot flow that always has a value. Each new collector gets the current one first. */
export interface StateFlow<T> extends Flow<T> {
  readonly value: T;
  getValue(): T;
}

/** A StateFlow that can be set. An equal value is ignored, and a slow collector gets only the latest. */
export interface MutableStateFlow<T> extends StateFlow<T> {
  value: T;
  /** How many coroutines are collecting it. */
  readonly subscriptionCount: StateFlow<number>;
  setValue(value: T): void;
  update(change: (value: T) => T): void;
  emit(value: T): Suspend;
  tryEmit(value: T): boolean;
  asStateFlow(): StateFlow<T>;
}

/** Counts collectors. A flow at the top of a scenario outlives a process, whose collectors then do not count. */
export class Subscriptions {
  #count: StateFlowImpl<number> | null = null;
  #threads: AppThread[] = [];

  get count(): StateFlow<number> {
    this.#count ??= new StateFlowImpl(0);
    this.#publish();
    return this.#count;
  }

  *during(collecting: Suspend): Suspend {
    const thread = new AppThread();
    this.#threads.push(thread);
    try {
      this.#publish();
      yield collecting;
    } finally {
      this.#threads.splice(this.#threads.indexOf(thread), 1);
      this.#publish();
    }
  }

  #publish(): void {
    this.#count?.setValue(this.#threads.filter(({ isAlive }) => isAlive).length);
  }
}

export class StateFlowImpl<T> extends Flow<T> implements MutableStateFlow<T> {
  #value: T;
  readonly #changed = new Signal();
  readonly #subscriptions = new Subscriptions();

  constructor(value: T) {
    super((emit) => this.#subscriptions.during(this.#emitChanges(emit)));
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  set value(value: T) {
    this.setValue(value);
  }

  get subscriptionCount(): StateFlow<number> {
    return this.#subscriptions.count;
  }

  getValue(): T {
    return this.#value;
  }

  setValue(value: T): void {
    if (equals(this.#value, value)) return;
    this.#value = value;
    this.#changed.notifyAll();
  }

  update(change: (value: T) => T): void {
    this.setValue(change(this.#value));
  }

  // biome-ignore lint/correctness/useYield: it is a suspend function that never has to wait.
  *emit(value: T): Suspend {
    this.setValue(value);
  }

  tryEmit(value: T): boolean {
    this.setValue(value);
    return true;
  }

  asStateFlow(): StateFlow<T> {
    return this;
  }

  *#emitChanges(emit: Emit<T>): Suspend {
    for (;;) {
      const emitted = this.#value;
      yield emit(emitted);
      yield this.#changed.waitUntil(() => emitted !== this.#value && !equals(emitted, this.#value));
    }
  }
}

export const MutableStateFlow: {
  new <T>(value: T): MutableStateFlow<T>;
  <T>(value: T): MutableStateFlow<T>;
} = factory(StateFlowImpl);

interface Sharing {
  readonly eager: boolean;
  readonly stopTimeout: number;
}

/** When `stateIn` collects its source. */
export const SharingStarted = {
  Eagerly: { eager: true, stopTimeout: Number.POSITIVE_INFINITY },
  Lazily: { eager: false, stopTimeout: Number.POSITIVE_INFINITY },
  /** While it has a collector, and for `stopTimeout` ms more, which can bridge a rotation. */
  WhileSubscribed: (stopTimeout = 0): Sharing => ({ eager: false, stopTimeout }),
};

/** Shares one collection of `source`, which runs in `scope`, as a StateFlow. */
export function stateIn<T, Owner>(
  source: Flow<T>,
  scope: CoroutineScope<Owner>,
  { eager, stopTimeout }: Sharing,
  initialValue: T,
): StateFlow<T> {
  const state = new StateFlowImpl(initialValue);
  scope.launch((sharing) => {
    const start = (): Job => sharing.launch(() => source.collect((value) => state.setValue(value)));
    let upstream = eager ? start() : null;
    let stopping: Job | null = null;
    return state.subscriptionCount.collect((count) => {
      stopping?.cancel();
      if (count > 0) upstream ??= start();
      else if (upstream) {
        stopping = sharing.launch(function* () {
          yield delay(stopTimeout);
          upstream?.cancel();
          upstream = null;
        });
      }
    });
  });
  return state;
}

javaClass(StateFlowImpl, 'kotlinx.coroutines.flow.MutableStateFlow');
