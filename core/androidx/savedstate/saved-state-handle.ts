import { functionOf } from '../arguments.ts';
import { MutableLiveData } from '../lifecycle/live-data.ts';
import { Bundle, classNameOf, IllegalArgumentException, javaClass, labelOf } from '../platform.ts';
import type { SavedStateProvider } from './saved-state-registry.ts';

/** What is set on it goes into the handle first. */
class SavingStateLiveData<T> extends MutableLiveData<T> {
  readonly #store: (value: T) => void;

  constructor(value: T | undefined, store: (value: T) => void) {
    super(value);
    this.#store = store;
  }

  override setValue(value: T): void {
    this.#store(value);
    super.setValue(value);
  }
}

/** A ViewModel's share of its owner's saved state. It comes back after the process has been killed. */
export class SavedStateHandle {
  readonly #values: Map<string, unknown>;
  readonly #liveData = new Map<string, MutableLiveData<unknown>>();
  readonly #followers = new Map<string, (value: unknown) => void>();
  readonly #providers = new Map<string, () => Bundle | null>();

  /** A handle made by hand, as in a test, is never saved. */
  constructor(initialState: Bundle | Map<string, unknown> | Record<string, unknown> | null = null) {
    if (initialState instanceof Bundle) {
      this.#values = new Map([...initialState.keySet()].map((key) => [key, initialState.get(key)]));
    } else {
      this.#values = new Map(initialState instanceof Map ? initialState : Object.entries(initialState ?? {}));
    }
  }

  /** The key's value, or `null`. */
  get<T>(key: string): T | null {
    return (this.#values.get(key) ?? null) as T | null;
  }

  set<T>(key: string, value: T): void {
    const liveData = this.#liveData.get(key);
    if (liveData) liveData.setValue(value);
    else this.#store(key, value);
  }

  contains(key: string): boolean {
    return this.#values.has(key);
  }

  keys(): Set<string> {
    return new Set([...this.#values.keys(), ...this.#providers.keys(), ...this.#liveData.keys()]);
  }

  remove<T>(key: string): T | null {
    const value = this.get<T>(key);
    this.#values.delete(key);
    this.#liveData.delete(key);
    this.#followers.delete(key);
    return value;
  }

  /** The key as a LiveData: what is set on it is saved. */
  getLiveData<T>(key: string, initialValue?: T): MutableLiveData<T> {
    if (!this.#liveData.has(key)) {
      if (!this.contains(key) && initialValue !== undefined) this.#store(key, initialValue);
      const made: MutableLiveData<unknown> = new SavingStateLiveData(this.#values.get(key), (value) => {
        if (this.#liveData.get(key) === made) this.#store(key, value);
      });
      this.#liveData.set(key, made);
    }
    return this.#liveData.get(key) as MutableLiveData<T>;
  }

  /** Has the provider asked for the key's Bundle at each save, for state that is costly to keep up to date. */
  setSavedStateProvider(key: string, provider: SavedStateProvider): void {
    this.#providers.set(key, functionOf('setSavedStateProvider', 'saveState', provider));
  }

  clearSavedStateProvider(key: string): void {
    this.#providers.delete(key);
  }

  /** @internal For the key's StateFlow. */
  follow(key: string, follower: (value: unknown) => void): void {
    this.#followers.set(key, follower);
  }

  /** @internal */
  saveState(): Bundle {
    for (const [key, save] of [...this.#providers]) this.set(key, save());
    const state = new Bundle();
    for (const [key, value] of this.#values) state.putSerializable(key, value);
    return state;
  }

  #store(key: string, value: unknown): void {
    if (typeof value === 'function' || labelOf(value) !== null) {
      const type = classNameOf(value as object);
      throw new IllegalArgumentException(`Can't put value with type class ${type} into saved state`);
    }
    this.#values.set(key, value ?? null);
    this.#followers.get(key)?.(value ?? null);
  }
}

javaClass(SavingStateLiveData, 'androidx.lifecycle.SavedStateHandle$SavingStateLiveData');
javaClass(SavedStateHandle, 'androidx.lifecycle.SavedStateHandle');
