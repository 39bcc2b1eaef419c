import { Event, type LifecycleOwner } from '../../androidx/lifecycle/lifecycle.ts';
import {
  type Activity,
  Choreographer,
  Configuration,
  IllegalStateException,
  javaClass,
  type View,
  ViewGroup,
} from '../../androidx/platform.ts';
import {
  ViewTreeLifecycleOwner,
  type ViewTreeOwner,
  ViewTreeSavedStateRegistryOwner,
  ViewTreeViewModelStoreOwner,
} from '../../androidx/view-tree-owners.ts';
import {
  LifecycleRetainedValuesStoreOwner,
  LocalRetainedValuesStore,
  RetainedValuesStore,
} from '../lifecycle/retain.ts';
import { Composition } from '../runtime/composition.ts';
import { CompositionLocalProvider, type ProvidedValue } from '../runtime/composition-local.ts';
import { readersOf } from '../runtime/observation.ts';
import { type MutableState, mutableStateOf } from '../runtime/state.ts';
import { LocalSaveableStateRegistry, registryInside } from '../saveable/registry.ts';
import { LocalConfiguration, LocalContext, LocalLifecycleOwner, LocalViewModelStoreOwner } from './locals.ts';

const RETAINED_KEY = 'androidx.compose.ui.platform.LifecycleRetainedValuesStoreOwner';

/** What composables show is drawn by views here, but none of it is in the view tree's saved state. */
class AndroidComposeView extends ViewGroup {
  override dispatchSaveInstanceState(): void {}

  override dispatchRestoreInstanceState(): void {}
}

function required<Owner>(owners: ViewTreeOwner<Owner>, name: string, view: View): Owner {
  const owner = owners.get(view);
  if (!owner) throw new IllegalStateException(`${name} not found from ${view}`);
  return owner;
}

/** A composition, tied to the owners that its view finds above it. */
export class WrappedComposition {
  readonly #view: ViewGroup;
  readonly #owner: LifecycleOwner;
  readonly #content: MutableState<() => void>;
  readonly #configuration: MutableState<Configuration>;
  #composition: Composition | null = null;
  #retained = new RetainedValuesStore();
  #stops = 0;
  #unregister: (() => void) | null = null;

  constructor(view: ViewGroup, content: () => void) {
    this.#view = view;
    this.#owner = required(ViewTreeLifecycleOwner, 'ViewTreeLifecycleOwner', view);
    this.#content = mutableStateOf(content);
    this.#configuration = mutableStateOf(new Configuration(this.#context.getResources().getConfiguration()));
    readersOf(this.#content).name = 'content';
    readersOf(this.#configuration).name = 'Configuration';
  }

  get #context(): Activity {
    return this.#view.getRootView().getContext() as Activity;
  }

  attach(): void {
    this.#owner.getLifecycle().addObserver(this.#onStateChanged);
  }

  setContent(content: () => void): void {
    this.#content.value = content;
  }

  onConfigurationChanged(newConfig: Configuration): void {
    this.#configuration.value = new Configuration(newConfig);
  }

  dispose(): void {
    this.#owner.getLifecycle().removeObserver(this.#onStateChanged);
    this.#composition?.dispose();
    this.#unregister?.();
    this.#unregister = null;
  }

  readonly #onStateChanged = (_: LifecycleOwner, event: Event): void => {
    if (event === Event.ON_CREATE) this.#compose();
    else if (event === Event.ON_START) this.#composition?.start();
    else if (event === Event.ON_RESUME) this.#stopRetainingAfterFrame();
    else if (event === Event.ON_STOP) this.#startRetaining();
    else if (event === Event.ON_DESTROY) this.dispose();
  };

  #compose(): void {
    const root = new AndroidComposeView();
    const locals = this.#connectToOwners();
    this.#view.addView(root);
    this.#composition = new Composition(root, ViewTreeViewModelStoreOwner.get(this.#view) ?? this.#owner);
    this.#composition.setContent(() => {
      CompositionLocalProvider(
        ...locals,
        LocalConfiguration.provides(this.#configuration.value),
        this.#content.value,
      );
    });
  }

  #connectToOwners(): ProvidedValue[] {
    const view = this.#view;
    const savedState = required(ViewTreeSavedStateRegistryOwner, 'ViewTreeSavedStateRegistryOwner', view);
    const models = ViewTreeViewModelStoreOwner.get(view);
    const { registry, dispose } = registryInside(savedState.getSavedStateRegistry(), view.getId());
    if (models) {
      const stores = models
        .getViewModelStore()
        .obtain(RETAINED_KEY, () => new LifecycleRetainedValuesStoreOwner());
      this.#retained = stores.acquire(view.getId());
    }
    this.#unregister = (): void => {
      dispose();
      this.#retained.isInUse = false;
    };
    return [
      LocalContext.provides(this.#context),
      LocalLifecycleOwner.provides(this.#owner),
      LocalSaveableStateRegistry.provides(registry),
      LocalRetainedValuesStore.provides(this.#retained),
      ...(models ? [LocalViewModelStoreOwner.provides(models)] : []),
    ];
  }

  #startRetaining(): void {
    this.#stops++;
    this.#retained.isRetaining = true;
  }

  #stopRetainingAfterFrame(): void {
    const stops = this.#stops;
    if (!this.#retained.isRetaining) return;
    Choreographer.getInstance().postFrameCallback(
      () => stops === this.#stops && this.#retained.stopRetaining(),
    );
  }
}

javaClass(AndroidComposeView, 'androidx.compose.ui.platform.AndroidComposeView');
