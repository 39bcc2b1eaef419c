import type { OnBackPressedDispatcherOwner } from './activity/back-dispatcher.ts';
import type { LifecycleOwner } from './lifecycle/lifecycle.ts';
import type { View } from './platform.ts';
import type { SavedStateRegistryOwner } from './savedstate/saved-state-registry.ts';
import type { ViewModelStoreOwner } from './viewmodel/view-model-store.ts';

/** Lets a view find the activity or fragment that it is in. */
export interface ViewTreeOwner<Owner> {
  set(view: View, owner: Owner | null): void;
  /** The owner that was set on this view or the nearest one above it, or `null`. */
  get(view: View): Owner | null;
}

function viewTreeOwner<Owner>(): ViewTreeOwner<Owner> {
  const owners = new WeakMap<View, Owner | null>();
  const get = (view: View | null): Owner | null => view && (owners.get(view) ?? get(view.getParent()));
  return { get, set: (view, owner) => void owners.set(view, owner) };
}

export const ViewTreeLifecycleOwner: ViewTreeOwner<LifecycleOwner> = viewTreeOwner();
export const ViewTreeViewModelStoreOwner: ViewTreeOwner<ViewModelStoreOwner> = viewTreeOwner();
export const ViewTreeSavedStateRegistryOwner: ViewTreeOwner<SavedStateRegistryOwner> = viewTreeOwner();
export const ViewTreeOnBackPressedDispatcherOwner: ViewTreeOwner<OnBackPressedDispatcherOwner> =
  viewTreeOwner();
