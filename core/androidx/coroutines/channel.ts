import { javaClass } from '../platform.ts';
import { Flow, factory } from './flow.ts';
import { Signal, type Suspend } from './suspension.ts';

/** A queue between coroutines. Each value waits for a receiver, and goes to one only. */
export interface Channel<T> {
  /** Suspends while the buffer is full. */
  send(value: T): Suspend;
  trySend(value: T): { readonly isSuccess: boolean };
  /** Suspends until there is a value. */
  receive(): Suspend<T>;
  receiveAsFlow(): Flow<T>;
}

const DEFAULT_BUFFER = 64;

class BufferedChannel<T> implements Channel<T> {
  static readonly RENDEZVOUS = 0;
  static readonly CONFLATED = -1;
  static readonly BUFFERED = -2;
  static readonly UNLIMITED = 2 ** 31 - 1;

  readonly #capacity: number;
  readonly #changed = new Signal();
  #queue: { readonly value: T }[] = [];
  #receivers = 0;

  constructor(capacity: number = BufferedChannel.RENDEZVOUS) {
    this.#capacity = capacity === BufferedChannel.BUFFERED ? DEFAULT_BUFFER : capacity;
  }

  *send(value: T): Suspend {
    if (this.trySend(value).isSuccess) return;
    const entry = { value };
    this.#queue.push(entry);
    try {
      yield this.#changed.waitUntil(() => this.#queue.indexOf(entry) < this.#capacity);
    } catch (cancellation) {
      this.#queue = this.#queue.filter((other) => other !== entry);
      throw cancellation;
    }
  }

  trySend(value: T): { readonly isSuccess: boolean } {
    if (this.#capacity === BufferedChannel.CONFLATED) this.#queue = [];
    else if (this.#queue.length >= this.#capacity + this.#receivers) return { isSuccess: false };
    this.#queue.push({ value });
    this.#changed.notifyAll();
    return { isSuccess: true };
  }

  *receive(): Suspend<T> {
    this.#receivers++;
    try {
      yield this.#changed.waitUntil(() => this.#queue.length > 0);
    } finally {
      this.#receivers--;
    }
    const [{ value }] = this.#queue.splice(0, 1);
    this.#changed.notifyAll();
    return value;
  }

  receiveAsFlow(): Flow<T> {
    const receive = (): Suspend<T> => this.receive();
    return new Flow(function* (emit) {
      for (;;) yield emit(yield receive());
    });
  }
}

export const Channel: {
  new <T>(capacity?: number): Channel<T>;
  <T>(capacity?: number): Channel<T>;
  readonly RENDEZVOUS: number;
  readonly CONFLATED: number;
  readonly BUFFERED: number;
  readonly UNLIMITED: number;
} = factory(BufferedChannel);

javaClass(BufferedChannel, 'kotlinx.coroutines.channels.Channel');
