import { functionOf, type Listener } from '../arguments.ts';

/** Listeners of one kind, told in the order in which they were added. */
export class Listeners<Method extends string, T> {
  readonly #method: Method;
  readonly #all = new Map<unknown, (value: T) => void>();

  constructor(method: Method) {
    this.#method = method;
  }

  add(call: string, listener: Listener<Method, (value: T) => void>): (value: T) => void {
    const tell = functionOf(call, this.#method, listener);
    this.#all.set(listener, tell);
    return tell;
  }

  remove(listener: unknown): void {
    this.#all.delete(listener);
  }

  tell(value: T): void {
    for (const tell of [...this.#all.values()]) tell(value);
  }
}
