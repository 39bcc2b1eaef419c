import { equals } from '../../androidx/coroutines/equals.ts';
import { LibraryViewModel } from '../../androidx/viewmodel/view-model-store.ts';
import { lambdaOf } from '../arguments.ts';
import { currentComposer } from '../runtime/composer.ts';
import { requiredLocal } from '../runtime/composition-local.ts';
import type { Group, RememberObserver, Shown } from '../runtime/group.ts';
import { decide } from '../tracing.ts';

/** A retained value that has these methods is told what becomes of it. */
export interface RetainObserver {
  onRetained?(): void;
  onEnteredComposition?(): void;
  onExitedComposition?(): void;
  /** It will not be used again. */
  onRetired?(): void;
}

interface Retained {
  readonly site: number;
  readonly keys: readonly unknown[];
  readonly value: unknown;
}

const observerOf = ({ value }: Retained): RetainObserver => Object(value);

/** Keeps the values that leave one view's composition between `onStop` and the frame after the next `onResume`. */
export class RetainedValuesStore {
  isInUse = false;
  isRetaining = false;
  readonly #exited = new Map<number, Retained[]>();

  take(site: number, keys: readonly unknown[]): Retained | undefined {
    const waiting = this.#exited.get(site) ?? [];
    const index = waiting.findLastIndex((retained) => equals(retained.keys, keys));
    return index < 0 ? undefined : waiting.splice(index, 1)[0];
  }

  saveExiting(retained: Retained): void {
    if (this.isRetaining)
      this.#exited.set(retained.site, [...(this.#exited.get(retained.site) ?? []), retained]);
    else observerOf(retained).onRetired?.();
  }

  stopRetaining(): void {
    const unused = [...this.#exited.values()].flat();
    this.isRetaining = false;
    this.#exited.clear();
    for (const retained of unused) observerOf(retained).onRetired?.();
  }
}

/** The stores cross a relaunch inside a ViewModel. */
export class LifecycleRetainedValuesStoreOwner extends LibraryViewModel {
  readonly #stores = new Map<string | null, RetainedValuesStore[]>();

  acquire(viewId: string | null): RetainedValuesStore {
    const stores = this.#stores.get(viewId) ?? [];
    const store = stores.find(({ isInUse }) => !isInUse) ?? new RetainedValuesStore();
    if (!stores.includes(store)) this.#stores.set(viewId, [...stores, store]);
    store.isInUse = true;
    return store;
  }

  override onCleared(): void {
    for (const store of [...this.#stores.values()].flat()) store.stopRetaining();
  }
}

export const LocalRetainedValuesStore = requiredLocal<RetainedValuesStore>('LocalRetainedValuesStore');

type Holder = Retained & RememberObserver;

const SHOWN: Shown<Holder> = {
  call: 'retain',
  value: ({ value }) => value,
  survives: (_, group) => ({ relaunch: group.hasStableHash, processDeath: false }),
};

/** As `remember`, and the same object comes back after a relaunch. It is never saved, so process death loses it. */
export function retain<T>(...args: [...keys: unknown[], calculate: () => T]): T {
  const [keys, calculate] = lambdaOf<() => T>('retain', 'retain(() => new Player())', args);
  const composer = currentComposer('retain');
  const store = LocalRetainedValuesStore.current;
  const takeOrCalculate = (group: Group): Holder => {
    const kept = store.take(group.hash, keys);
    decide('Retain.reuses', null, { outcome: kept ? 'reused' : 'calculated', name: group.name ?? 'retain' });
    const retained = kept ?? { site: group.hash, keys, value: calculate() };
    const observer = observerOf(retained);
    return {
      ...retained,
      onRemembered(): void {
        if (!kept) observer.onRetained?.();
        observer.onEnteredComposition?.();
      },
      onForgotten(): void {
        observer.onExitedComposition?.();
        store.saveExiting(retained);
      },
    };
  };
  return composer.remember(keys, takeOrCalculate, SHOWN).value as T;
}
