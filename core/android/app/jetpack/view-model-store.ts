import { Bundle } from '../../os/bundle.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { callback, touch } from '../../os/tracing.ts';
import { SavedStateHandle } from './saved-state-handle.ts';
import type { ViewModel } from './view-model.ts';

const HANDLES_TAG = 'androidx.lifecycle.BundlableSavedStateRegistry.key';

/** An owner's ViewModels. In a relaunch the store itself is handed to the next instance. */
export class ViewModelStore {
  readonly #models = new Map<string, ViewModel>();
  readonly #handles = new Map<string, SavedStateHandle>();
  /** What was saved for handles, by key. `null` until the owner's `super.onCreate`. */
  #restored: Bundle | null = null;

  /** Clears every ViewModel, as happens when the owner finishes. */
  clear(): void {
    for (const model of this.#models.values()) this.#clearModel(model);
    this.#models.clear();
    this.#handles.clear();
    touch('apps');
  }

  /** @internal */
  get models(): ViewModel[] {
    return [...this.#models.values()];
  }

  /** @internal */
  get(key: string): ViewModel | undefined {
    return this.#models.get(key);
  }

  /** @internal */
  put(key: string, model: ViewModel): void {
    const replaced = this.#models.get(key);
    this.#models.set(key, model);
    if (replaced) this.#clearModel(replaced);
    touch('apps');
  }

  /** @internal */
  handleFor(key: string, needed: boolean): SavedStateHandle {
    if (needed && !this.#restored) {
      throw new IllegalStateException(
        'You can consumeRestoredStateForKey only after super.onCreate of corresponding component',
      );
    }
    const handle = new SavedStateHandle(this.#restored?.getBundle(key) ?? null);
    this.#restored?.remove(key);
    this.#handles.set(key, handle);
    return handle;
  }

  /** @internal */
  performRestore(savedState: Bundle | null): void {
    this.#restored = new Bundle(savedState?.getBundle(HANDLES_TAG));
  }

  /** @internal What was restored for a ViewModel that nobody has asked for yet is saved again. */
  performSave(outState: Bundle): void {
    const states = new Bundle(this.#restored);
    for (const [key, handle] of this.#handles) {
      const state = handle.saveState();
      if (state.isEmpty()) states.remove(key);
      else states.putBundle(key, state);
    }
    if (!states.isEmpty()) outState.putBundle(HANDLES_TAG, states);
  }

  #clearModel(model: ViewModel): void {
    callback(model, 'ViewModel', 'onCleared', () => model.onCleared());
  }
}
