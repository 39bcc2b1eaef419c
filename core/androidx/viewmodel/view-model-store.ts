import { IllegalStateException, javaClass, showRetained, touch } from '../platform.ts';
import { ViewModel } from './view-model.ts';

/** An activity or a fragment. */
export interface ViewModelStoreOwner {
  getViewModelStore(): ViewModelStore;
}

export function activityNotAttached(): IllegalStateException {
  return new IllegalStateException(
    "Your activity is not yet attached to the Application instance. You can't request ViewModel before onCreate call.",
  );
}

/** A ViewModel that a library keeps for its own ends. The trace and the State panel pass over it. */
export class LibraryViewModel extends ViewModel {
  constructor() {
    super();
    showRetained(this, () => this.contents());
  }

  /** What the State panel shows in its place. */
  protected contents(): Iterable<object> {
    return [];
  }
}

/** An owner's ViewModels. In a relaunch the store itself is handed to the next instance. */
export class ViewModelStore {
  readonly #models = new Map<string, ViewModel>();

  constructor() {
    showRetained(this, () => this.#models.values());
  }

  /** Clears every ViewModel, as happens when the owner finishes. */
  clear(): void {
    for (const model of this.#models.values()) clearModel(model);
    this.#models.clear();
    touch('apps');
  }

  keys(): Set<string> {
    return new Set(this.#models.keys());
  }

  get(key: string): ViewModel | null {
    return this.#models.get(key) ?? null;
  }

  /** A ViewModel that had the key before is cleared. */
  put(key: string, model: ViewModel): void {
    const replaced = this.#models.get(key);
    this.#models.set(key, model);
    if (replaced) clearModel(replaced);
    touch('apps');
  }

  /** @internal A library's own ViewModel, made on first use. */
  obtain<T extends LibraryViewModel>(key: string, create: () => T): T {
    if (!this.#models.has(key)) this.#models.set(key, create());
    return this.#models.get(key) as T;
  }
}

function clearModel(model: ViewModel): void {
  ViewModel.clear(model, !(model instanceof LibraryViewModel));
}

javaClass(ViewModelStore, 'androidx.lifecycle.ViewModelStore');
