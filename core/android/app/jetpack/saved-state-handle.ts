import { Bundle } from '../../os/bundle.ts';
import { typeOfValue } from '../../os/bundle-types.ts';
import { classNameOf } from '../../os/java-class.ts';
import { IllegalArgumentException } from '../../os/throwable.ts';
import { labelOf } from '../../os/tracing.ts';
import { MutableLiveData } from './live-data.ts';

/** A ViewModel's share of its activity's saved state. It comes back after the process has been killed. */
export class SavedStateHandle {
  readonly #values: Bundle;
  readonly #live = new Map<string, MutableLiveData<unknown>>();

  /** @internal */
  constructor(restored: Bundle | null) {
    this.#values = new Bundle(restored);
  }

  /** The key's value, or `null`. */
  get<T>(key: string): T | null {
    return this.#values.get(key) as T | null;
  }

  set<T>(key: string, value: T): void {
    const live = this.#live.get(key);
    if (live) live.setValue(value);
    else this.#store(key, value);
  }

  contains(key: string): boolean {
    return this.#values.containsKey(key);
  }

  keys(): Set<string> {
    return this.#values.keySet();
  }

  remove<T>(key: string): T | null {
    const value = this.get<T>(key);
    this.#values.remove(key);
    this.#live.delete(key);
    return value;
  }

  /** The key as a LiveData: what is set on it is saved. */
  getLiveData<T>(key: string, initialValue?: T): MutableLiveData<T> {
    let live = this.#live.get(key);
    if (!live) {
      const made = new MutableLiveData<unknown>(this.contains(key) ? this.get(key) : initialValue);
      made.observeForever((value) => this.#live.get(key) === made && this.#store(key, value));
      if (!this.contains(key) && initialValue !== undefined) this.#store(key, initialValue);
      this.#live.set(key, made);
      live = made;
    }
    return live as MutableLiveData<T>;
  }

  /** @internal */
  saveState(): Bundle {
    return new Bundle(this.#values);
  }

  #store(key: string, value: unknown): void {
    if (typeof value === 'function' || labelOf(value) !== null) {
      const type = classNameOf(value as object);
      throw new IllegalArgumentException(`Can't put value with type class ${type} into saved state`);
    }
    this.#values.entries.set(key, { type: typeOfValue(value), value });
  }
}
