import { type Application, callback, InstanceLabel, javaClass } from '../platform.ts';

export interface Closeable {
  close(): void;
}

/**
 * State that outlives a relaunch but not the process. Get one from a `ViewModelProvider`; a constructor
 * with a parameter receives a `SavedStateHandle`.
 */
export class ViewModel {
  readonly #label = new InstanceLabel(this);
  readonly #closeables = new Map<unknown, Closeable>();
  #cleared = false;

  constructor(...closeables: Closeable[]) {
    // A class with no constructor of its own passes on the SavedStateHandle that it was offered.
    for (const it of closeables) if (typeof it?.close === 'function') this.#closeables.set(it, it);
  }

  /** @internal */
  get traceLabel(): string {
    return this.#label.text;
  }

  /** Called when the owner is gone for good. It is not called when the process is killed. */
  onCleared(): void {}

  /** Has `closeable` closed just before `onCleared`, or at once if that is past. */
  addCloseable(closeable: Closeable): void;
  addCloseable(key: string, closeable: Closeable): void;
  addCloseable(key: string | Closeable, closeable: Closeable = key as Closeable): void {
    if (this.#cleared) {
      closeable.close();
      return;
    }
    const replaced = typeof key === 'string' ? this.#closeables.get(key) : undefined;
    this.#closeables.set(key, closeable);
    replaced?.close();
  }

  getCloseable<T extends Closeable>(key: string): T | null {
    return (this.#closeables.get(key) ?? null) as T | null;
  }

  /** @internal Static, so that an app's ViewModel is free to have a `clear` of its own. */
  static clear(model: ViewModel, traced: boolean): void {
    const closeables = model.#cleared ? [] : [...model.#closeables];
    model.#cleared = true;
    for (const [key, closeable] of closeables) if (typeof key === 'string') closeable.close();
    for (const [key, closeable] of closeables) if (typeof key !== 'string') closeable.close();
    if (traced) callback(model, 'ViewModel', 'onCleared', () => model.onCleared());
    else model.onCleared();
  }
}

/** A ViewModel whose constructor receives the Application, and after it a `SavedStateHandle`. */
export class AndroidViewModel extends ViewModel {
  readonly #application: Application;

  constructor(application: Application) {
    super();
    this.#application = application;
  }

  getApplication<T extends Application = Application>(): T {
    return this.#application as T;
  }
}

javaClass(ViewModel, 'androidx.lifecycle.ViewModel');
javaClass(AndroidViewModel, 'androidx.lifecycle.AndroidViewModel');
