import type { LifecycleOwner } from '../../androidx/lifecycle/lifecycle.ts';
import type { Activity, Configuration } from '../../androidx/platform.ts';
import type { ViewModelStoreOwner } from '../../androidx/viewmodel/view-model-store.ts';
import { type CompositionLocal, requiredLocal } from '../runtime/composition-local.ts';

/** The window's Configuration. With `configChanges`, a change recomposes those who read it, and nothing is lost. */
export const LocalConfiguration: CompositionLocal<Configuration> = requiredLocal('LocalConfiguration');

/** The activity. */
export const LocalContext: CompositionLocal<Activity> = requiredLocal('LocalContext');

/** The activity or, in a fragment, the owner of the fragment's view. */
export const LocalLifecycleOwner: CompositionLocal<LifecycleOwner> = requiredLocal('LocalLifecycleOwner');

/** Where `viewModel` looks. */
export const LocalViewModelStoreOwner: CompositionLocal<ViewModelStoreOwner> =
  requiredLocal('LocalViewModelStoreOwner');

/** A string resource, read again when the configuration changes. */
export function stringResource(name: string): string {
  void LocalConfiguration.current;
  return LocalContext.current.getResources().getString(name);
}

export function isSystemInDarkTheme(): boolean {
  return LocalConfiguration.current.isNightModeActive();
}
