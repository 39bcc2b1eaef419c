import { javaClass } from './java-class.ts';

/** A map from view ids to values. Android keys it by integer; view ids here are strings. */
export class SparseArray<T = object> {
  #values = new Map<string | number, T>();

  /** Adds a value, replacing any that the key had. */
  put(key: string | number, value: T): void {
    this.#values.set(key, value);
  }

  /** The key's value, or `null`. */
  get(key: string | number, valueIfKeyNotFound: T | null = null): T | null {
    return this.#values.get(key) ?? valueIfKeyNotFound;
  }

  remove(key: string | number): void {
    this.#values.delete(key);
  }

  clear(): void {
    this.#values.clear();
  }

  size(): number {
    return this.#values.size;
  }

  keyAt(index: number): string | number {
    return [...this.#values.keys()][index];
  }

  valueAt(index: number): T {
    return [...this.#values.values()][index];
  }

  [Symbol.iterator](): IterableIterator<[string | number, T]> {
    return this.#values.entries();
  }
}

javaClass(SparseArray, 'android.util.SparseArray');
