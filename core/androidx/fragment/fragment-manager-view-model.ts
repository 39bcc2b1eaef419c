import { LibraryViewModel, ViewModelStore } from '../viewmodel/view-model-store.ts';
import type { FragmentRecord } from './fragment-record.ts';

/**
 * All that a manager carries through a relaunch, by each fragment's `who`. The outermost is an ordinary
 * ViewModel of the activity, so the fragments' ViewModels cross inside the activity's.
 */
export class FragmentManagerViewModel extends LibraryViewModel {
  readonly retained: Map<string, FragmentRecord> = new Map();
  /** Its owner has gone for good. */
  cleared = false;
  readonly #stores = new Map<string, ViewModelStore>();
  readonly #children = new Map<string, FragmentManagerViewModel>();

  storeOf({ who }: FragmentRecord): ViewModelStore {
    if (!this.#stores.has(who)) this.#stores.set(who, new ViewModelStore());
    return this.#stores.get(who) as ViewModelStore;
  }

  childOf({ who }: FragmentRecord): FragmentManagerViewModel {
    if (!this.#children.has(who)) this.#children.set(who, new FragmentManagerViewModel());
    return this.#children.get(who) as FragmentManagerViewModel;
  }

  shouldDestroy({ who }: FragmentRecord): boolean {
    return this.cleared || !this.retained.has(who);
  }

  /** Children clear their own as they are destroyed. With `deep`, there will be no such chance. */
  clearNonConfigState(who: string, deep: boolean): void {
    const child = this.#children.get(who);
    if (child && deep)
      for (const inner of [...child.#children.keys()]) child.clearNonConfigState(inner, true);
    child?.onCleared();
    this.#children.delete(who);
    this.#stores.get(who)?.clear();
    this.#stores.delete(who);
  }

  override onCleared(): void {
    this.cleared = true;
  }

  protected override contents(): Iterable<object> {
    const fragments = [...this.retained.values()].map((f) => f.fragment);
    return [...fragments, ...this.#stores.values(), ...this.#children.values()];
  }
}
