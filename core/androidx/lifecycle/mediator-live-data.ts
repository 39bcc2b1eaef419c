import { functionOf, requireInstance } from '../arguments.ts';
import { IllegalArgumentException, javaClass, requireFunction } from '../platform.ts';
import { LiveData, MutableLiveData, type Observer } from './live-data.ts';

/** A LiveData that follows others, but only while it has a started observer of its own. */
export class MediatorLiveData<T> extends MutableLiveData<T> {
  readonly #sources = new Map<LiveData<unknown>, { given: unknown; forward: (value: unknown) => void }>();

  addSource<S>(source: LiveData<S>, onChanged: Observer<S>): void {
    requireInstance('addSource', source, LiveData);
    const deliver = functionOf('addSource', 'onChanged', onChanged);
    const key = source as LiveData<unknown>;
    const existing = this.#sources.get(key);
    if (existing?.given === onChanged) return;
    if (existing)
      throw new IllegalArgumentException('This source was already added with the different observer');
    let seen: number | null = null;
    const forward = (value: unknown): void => {
      if (seen === source.valueVersion) return;
      seen = source.valueVersion;
      deliver(value as S);
    };
    this.#sources.set(key, { given: onChanged, forward });
    if (this.hasActiveObservers()) source.observeForever(forward);
  }

  removeSource<S>(source: LiveData<S>): void {
    const added = this.#sources.get(source as LiveData<unknown>);
    this.#sources.delete(source as LiveData<unknown>);
    if (added) source.removeObserver(added.forward);
  }

  protected override onActive(): void {
    for (const [source, { forward }] of this.#sources) source.observeForever(forward);
  }

  protected override onInactive(): void {
    for (const [source, { forward }] of this.#sources) source.removeObserver(forward);
  }
}

function startingFrom<X, Y>(source: LiveData<X> | null, transform: (value: X) => Y): MediatorLiveData<Y> {
  return new MediatorLiveData(source?.isInitialized() ? transform(source.getValue()) : undefined);
}

const same = <T>(value: T): T => value;

/** Makes one LiveData of another. Each is also a method of `LiveData`, as in Kotlin. */
export const Transformations = {
  map<X, Y>(source: LiveData<X>, transform: (value: X) => Y): LiveData<Y> {
    requireFunction('map', transform);
    const result = startingFrom(source, transform);
    result.addSource(source, (value) => result.setValue(transform(value)));
    return result;
  },

  /** Follows the LiveData that `transform` gives for the latest value. */
  switchMap<X, Y>(source: LiveData<X>, transform: (value: X) => LiveData<Y> | null): LiveData<Y> {
    requireFunction('switchMap', transform);
    const result = startingFrom<Y, Y>(source.isInitialized() ? transform(source.getValue()) : null, same);
    let followed: LiveData<Y> | null = null;
    result.addSource(source, (value) => {
      const next = transform(value);
      if (next === followed) return;
      if (followed) result.removeSource(followed);
      followed = next;
      if (next) result.addSource(next, (inner) => result.setValue(inner));
    });
    return result;
  },

  distinctUntilChanged<X>(source: LiveData<X>): LiveData<X> {
    const result = startingFrom<X, X>(source, same);
    result.addSource(source, (value) => {
      if (!result.isInitialized() || result.getValue() !== value) result.setValue(value);
    });
    return result;
  },
};

declare module './live-data.ts' {
  interface LiveData<T> {
    map<Y>(transform: (value: T) => Y): LiveData<Y>;
    switchMap<Y>(transform: (value: T) => LiveData<Y> | null): LiveData<Y>;
    distinctUntilChanged(): LiveData<T>;
  }
}

for (const [name, transformation] of Object.entries(Transformations)) {
  Reflect.set(LiveData.prototype, name, function (this: LiveData<unknown>, transform: never): unknown {
    return Reflect.apply(transformation, undefined, [this, transform]);
  });
}

javaClass(MediatorLiveData, 'androidx.lifecycle.MediatorLiveData');
