import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { functionOf, type Listener, requireInstance, requireOwner } from '../arguments.ts';
import { messages } from '../messages.ts';
import { decide, javaClass, RuntimeException, traceCalls } from '../platform.ts';
import { CreationExtras, type ExtrasKey, MutableCreationExtras, VIEW_MODEL_KEY } from './creation-extras.ts';
import { ViewModel } from './view-model.ts';
import { ViewModelStore, type ViewModelStoreOwner } from './view-model-store.ts';

const DEFAULT_KEY = 'androidx.lifecycle.ViewModelProvider.DefaultKey';

export type ViewModelClass<T extends ViewModel> = new (...args: never[]) => T;

type Create = (modelClass: ViewModelClass<ViewModel>, extras: CreationExtras) => ViewModel;

/** `ViewModelProvider.Factory`: makes a ViewModel whose constructor needs more than a `SavedStateHandle`. */
export type ViewModelFactory = Listener<'create', Create>;

export interface HasDefaultViewModelProviderFactory {
  getDefaultViewModelProviderFactory(): ViewModelFactory;
  getDefaultViewModelCreationExtras(): CreationExtras;
}

/** Defaults for owners that cannot have the methods themselves, such as the platform's Activity. */
export const lentDefaults: WeakMap<object, HasDefaultViewModelProviderFactory> = new WeakMap();

export function cannotCreate(modelClass: ViewModelClass<ViewModel>): RuntimeException {
  return new RuntimeException(`Cannot create an instance of class ${modelClass.name}`);
}

/** Makes a ViewModel whose constructor takes nothing. */
export class NewInstanceFactory {
  static readonly VIEW_MODEL_KEY: ExtrasKey<string> = VIEW_MODEL_KEY;

  create(modelClass: ViewModelClass<ViewModel>, _extras?: CreationExtras): ViewModel {
    if (modelClass.length > 0) throw cannotCreate(modelClass);
    return new modelClass();
  }
}

/** Finds an owner's ViewModel, or makes it the first time: `new ViewModelProvider(this).get(Model)`. */
export class ViewModelProvider {
  static readonly NewInstanceFactory: typeof NewInstanceFactory = NewInstanceFactory;
  static readonly VIEW_MODEL_KEY: ExtrasKey<string> = VIEW_MODEL_KEY;

  readonly #store: ViewModelStore;
  readonly #create: Create;
  readonly #extras: CreationExtras;

  constructor(
    owner: ViewModelStoreOwner | ViewModelStore,
    factory: ViewModelFactory | null = null,
    extras: CreationExtras | null = null,
  ) {
    if (!(owner instanceof ViewModelStore)) requireOwner('new ViewModelProvider', owner, 'getViewModelStore');
    this.#store = owner instanceof ViewModelStore ? owner : owner.getViewModelStore();
    const defaults: Partial<HasDefaultViewModelProviderFactory> =
      lentDefaults.get(owner) ?? (owner as object);
    const chosen = factory ?? defaults.getDefaultViewModelProviderFactory?.() ?? new NewInstanceFactory();
    this.#create = functionOf<'create', Create>('new ViewModelProvider', 'create', chosen);
    this.#extras = extras ?? defaults.getDefaultViewModelCreationExtras?.() ?? CreationExtras.Empty;
  }

  get<T extends ViewModel>(modelClass: ViewModelClass<T>): T;
  /** With a key, one owner can have several ViewModels of a class. */
  get<T extends ViewModel>(key: string, modelClass: ViewModelClass<T>): T;
  get<T extends ViewModel>(first: string | ViewModelClass<T>, second?: ViewModelClass<T>): T {
    const modelClass = typeof first === 'string' ? second : first;
    if (!modelClass || !(modelClass.prototype instanceof ViewModel)) {
      throw new ScenarioError(messages.notViewModel(quote(modelClass ?? first)));
    }
    const name = typeof first === 'string' ? first : modelClass.name;
    const key = typeof first === 'string' ? first : `${DEFAULT_KEY}:${name}`;
    const stored = this.#store.get(key);
    const model = stored instanceof modelClass ? stored : this.#createAndStore(key, modelClass);
    decide('ViewModelProvider.reuses', model, {
      outcome: model === stored ? 'reused' : 'created',
      key: name,
    });
    return model;
  }

  #createAndStore<T extends ViewModel>(key: string, modelClass: ViewModelClass<T>): T {
    const extras = new MutableCreationExtras(this.#extras);
    extras.set(VIEW_MODEL_KEY, key);
    const model = this.#create(modelClass, extras);
    requireInstance('ViewModelProvider.Factory.create', model, ViewModel);
    this.#store.put(key, model);
    return model as T;
  }
}

export declare namespace ViewModelProvider {
  interface Factory {
    create: Create;
  }
}

javaClass(ViewModelProvider, 'androidx.lifecycle.ViewModelProvider');
traceCalls(ViewModelProvider, 'ViewModelProvider', ['get']);
