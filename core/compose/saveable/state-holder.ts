import { IllegalArgumentException } from '../../androidx/platform.ts';
import { lambdaOf } from '../arguments.ts';
import { composeContent, currentComposer } from '../runtime/composer.ts';
import { provide } from '../runtime/composition-local.ts';
import { whileComposed } from '../runtime/effects.ts';
import { keyTextOf, textOf } from '../runtime/values.ts';
import { canBeSavedToBundle } from './can-be-saved.ts';
import { LocalSaveableStateRegistry, SaveableStateRegistry, type SavedValues } from './registry.ts';
import { saveable } from './remember-saveable.ts';

/** Keeps the `rememberSaveable` state of content that has left the composition, as a tab or a back stack needs. */
export interface SaveableStateHolder {
  /** Composes `content`, with what it had saved when it was last under this key. */
  SaveableStateProvider(key: unknown, content: () => void): void;
  removeState(key: unknown): void;
}

type SavedByKey = Map<string, SavedValues>;

class StateHolder implements SaveableStateHolder {
  readonly #saved: SavedByKey;
  readonly #composed = new Map<string, SaveableStateRegistry>();

  constructor(restored: SavedByKey | null) {
    this.#saved = new Map(restored);
  }

  SaveableStateProvider(key: unknown, content: () => void): void {
    lambdaOf('SaveableStateProvider', 'holder.SaveableStateProvider(tab, () => { … })', [content]);
    if (!canBeSavedToBundle(key)) {
      throw new IllegalArgumentException(
        `Type of the key ${textOf(key)} is not supported. On Android you can only use types which can be stored inside the Bundle.`,
      );
    }
    const composer = currentComposer('SaveableStateProvider');
    const name = keyTextOf(key);
    const { isPersistent } = LocalSaveableStateRegistry.current;
    const group = composer.child(composer.frame.keyFor(name));
    composer.compose(group, () => {
      const registry = composer.remember(
        [this],
        () => new SaveableStateRegistry(this.#saved.get(name), isPersistent),
      );
      const inner = composer.child('content');
      inner.name ??= `key(${textOf(key, 2)})`;
      provide(inner, [LocalSaveableStateRegistry.provides(registry)]);
      composer.restartable(inner, { body: () => composeContent(content), inputs: [content] });
      // After the content, so that it is forgotten first, while the content's values are still registered.
      whileComposed([registry], () => this.#track(key, name, registry));
    });
  }

  removeState(key: unknown): void {
    this.#composed.delete(keyTextOf(key));
    this.#saved.delete(keyTextOf(key));
  }

  saveAll(composedOnly: boolean): SavedByKey | null {
    if (composedOnly) this.#saved.clear();
    const all = new Map(this.#saved);
    for (const [name, registry] of this.#composed) saveTo(all, name, registry);
    return all.size > 0 ? all : null;
  }

  #track(key: unknown, name: string, registry: SaveableStateRegistry): () => void {
    if (this.#composed.has(name))
      throw new IllegalArgumentException(`Key ${textOf(key)} was used multiple times `);
    this.#saved.delete(name);
    this.#composed.set(name, registry);
    return () => {
      if (this.#composed.delete(name)) saveTo(this.#saved, name, registry);
    };
  }
}

function saveTo(all: SavedByKey, name: string, registry: SaveableStateRegistry): void {
  const values = registry.performSave();
  if (values.size > 0) all.set(name, values);
}

/** With `composedOnly`, as in a lazy list, what is out of sight is kept in memory but left out of the Bundle. */
export function rememberStateHolder(composedOnly: boolean): SaveableStateHolder {
  const saver = {
    save: (holder: StateHolder) => holder.saveAll(composedOnly),
    restore: (saved: unknown) => new StateHolder(saved as SavedByKey),
  };
  return saveable([], saver, () => new StateHolder(null));
}

export function rememberSaveableStateHolder(): SaveableStateHolder {
  currentComposer('rememberSaveableStateHolder');
  return rememberStateHolder(false);
}
