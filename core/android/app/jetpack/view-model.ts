import { ScenarioError } from '../../../common/errors.ts';
import { quote } from '../../../common/suggest.ts';
import { InstanceLabel } from '../../os/instance-label.ts';
import { javaClass } from '../../os/java-class.ts';
import { decide, traceCalls } from '../../os/tracing.ts';
import { messages } from './messages.ts';
import type { SavedStateHandle } from './saved-state-handle.ts';
import type { ViewModelStore } from './view-model-store.ts';

/**
 * State that outlives a relaunch but not the process. Get one from a `ViewModelProvider`; a constructor
 * with a parameter receives a `SavedStateHandle`. The real library needs a newer Android than 2.3.
 */
export class ViewModel {
  readonly #label = new InstanceLabel(this);

  /** @internal */
  get traceLabel(): string {
    return this.#label.text;
  }

  /** Called when the owner is gone for good. It is not called when the process is killed. */
  onCleared(): void {}
}

/** An Activity or a Fragment. */
export interface ViewModelStoreOwner {
  getViewModelStore(): ViewModelStore;
}

export type ViewModelClass<T extends ViewModel> = new (...args: never[]) => T;

/** Makes a ViewModel whose constructor needs more than a `SavedStateHandle`. */
export interface ViewModelFactory {
  create(modelClass: ViewModelClass<ViewModel>, handle: SavedStateHandle): ViewModel;
}

/** Finds an owner's ViewModel, or makes it the first time: `new ViewModelProvider(this).get(Model)`. */
export class ViewModelProvider {
  readonly #store: ViewModelStore;
  readonly #factory: ViewModelFactory | null;

  constructor(owner: ViewModelStoreOwner, factory: ViewModelFactory | null = null) {
    if (typeof owner?.getViewModelStore !== 'function') {
      throw new ScenarioError(messages.notOwner('new ViewModelProvider', quote(owner)));
    }
    this.#store = owner.getViewModelStore();
    this.#factory = factory;
  }

  get<T extends ViewModel>(modelClass: ViewModelClass<T>): T;
  /** With a key, one owner can have several ViewModels of a class. */
  get<T extends ViewModel>(key: string, modelClass: ViewModelClass<T>): T;
  get<T extends ViewModel>(first: string | ViewModelClass<T>, second?: ViewModelClass<T>): T {
    const modelClass = typeof first === 'string' ? second : first;
    if (!modelClass || !(modelClass.prototype instanceof ViewModel)) {
      throw new ScenarioError(messages.notViewModel(quote(modelClass ?? first)));
    }
    const key = typeof first === 'string' ? first : modelClass.name;
    const stored = this.#store.get(key);
    const model = stored instanceof modelClass ? stored : this.#create(key, modelClass);
    decide('ViewModelProvider.reuses', model, { outcome: model === stored ? 'reused' : 'created', key });
    return model;
  }

  #create<T extends ViewModel>(key: string, modelClass: ViewModelClass<T>): T {
    const handle = this.#store.handleFor(key, modelClass.length > 0);
    const model = this.#factory?.create(modelClass, handle) ?? Reflect.construct(modelClass, [handle]);
    this.#store.put(key, model);
    return model;
  }
}

javaClass(ViewModel, 'androidx.lifecycle.ViewModel');
traceCalls(ViewModelProvider, 'ViewModelProvider', ['get']);
