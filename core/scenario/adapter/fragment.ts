// Lends AndroidX's methods to the Fragment of the module 'android', as its first release did.

import type { Activity } from '../../android/app/activity.ts';
import { instanceOf } from '../../android/app/activity-instance.ts';
import { Fragment } from '../../android/app/fragment/fragment.ts';
import type { FragmentManager } from '../../android/app/fragment/fragment-manager.ts';
import { requireOf } from '../../android/fragment-base/calls.ts';
import type {
  FragmentEvent,
  FragmentLifecycleCallbacks,
} from '../../android/fragment-base/lifecycle-callbacks.ts';
import type { Bundle } from '../../android/os/bundle.ts';
import { nextSerial } from '../../android/os/library-tracing.ts';
import { IllegalStateException } from '../../android/os/throwable.ts';
import type { View } from '../../android/view/view.ts';
import { State } from '../../androidx/lifecycle/lifecycle.ts';
import { LibraryViewModel, ViewModelStore } from '../../androidx/viewmodel/view-model-store.ts';
import { BorrowedLifecycle, BorrowedOwner, type Lifecycle, type LifecycleOwner } from './borrowed-owner.ts';

declare module '../../android/app/fragment/fragment.ts' {
  interface Fragment {
    requireArguments(): Bundle;
    requireActivity<T extends Activity = Activity>(): T;
    requireContext(): Activity;
    requireView(): View;
    getLifecycle(): Lifecycle;
    /** The owner to observe with when the observer touches the view, which can end before the fragment. */
    getViewLifecycleOwner(): LifecycleOwner;
    getViewModelStore(): ViewModelStore;
  }
}

const STORE_KEY = 'androidx.lifecycle.FragmentStores';

/** The fragments' stores, kept in the activity's by number. A fragment that has one saves its number. */
class FragmentStores extends LibraryViewModel {
  readonly stores = new Map<number, ViewModelStore>();
  /** Those that a live fragment has, and will clear as it is destroyed. */
  readonly claimed = new Set<number>();

  override onCleared(): void {
    for (const [number, store] of this.stores) if (!this.claimed.has(number)) store.clear();
  }

  protected override contents(): Iterable<object> {
    return this.stores.values();
  }
}

const claims = new WeakMap<Fragment, { number: number; store: ViewModelStore; all: FragmentStores }>();
const viewOwners = new WeakMap<Fragment, { getLifecycle(): BorrowedLifecycle }>();

function storeOf(fragment: Fragment): ViewModelStore {
  const { manager, savedState } = Fragment.recordOf(fragment);
  if (!manager?.activity) throw new IllegalStateException("Can't access ViewModels from detached fragment");
  const claim = claims.get(fragment);
  if (claim) return claim.store;
  const all = manager.activity.getViewModelStore().obtain(STORE_KEY, () => new FragmentStores());
  const number = savedState?.getInt(STORE_KEY) || nextSerial(STORE_KEY);
  const store = all.stores.get(number) ?? new ViewModelStore();
  all.stores.set(number, store);
  all.claimed.add(number);
  claims.set(fragment, { number, store, all });
  return store;
}

function ownerOf(fragment: Fragment): BorrowedOwner {
  return BorrowedOwner.of(fragment) ?? new BorrowedOwner(fragment, () => storeOf(fragment));
}

function moveTo(fragment: Fragment, state: State): void {
  ownerOf(fragment).getLifecycle().setCurrentState(state);
  viewOwners.get(fragment)?.getLifecycle().setCurrentState(state);
}

function releaseStore(fragment: Fragment): void {
  const claim = claims.get(fragment);
  const relaunching = instanceOf(fragment.requireActivity()).record.lastNonConfigurationInstances !== null;
  claim?.all.claimed.delete(claim.number);
  if (relaunching && !Fragment.recordOf(fragment).removedForGood) return;
  claim?.all.stores.delete(claim.number);
  claim?.store.clear();
}

/** What the adapter hears from a plain activity's manager. */
const FOLLOW: {
  readonly [Event in FragmentEvent]?: (manager: FragmentManager, fragment: Fragment, state: never) => void;
} = {
  onFragmentPreAttached(_, fragment) {
    if (ownerOf(fragment).getLifecycle().currentState !== State.DESTROYED) return;
    claims.delete(fragment);
    new BorrowedOwner(fragment, () => storeOf(fragment));
  },
  onFragmentPreCreated: (_, fragment, savedState: Bundle | null) => ownerOf(fragment).restore(savedState),
  onFragmentCreated: (_, fragment) => moveTo(fragment, State.CREATED),
  onFragmentPreViewCreated(_, fragment) {
    const owner = { getLifecycle: (): BorrowedLifecycle => lifecycle };
    const lifecycle = new BorrowedLifecycle(owner as LifecycleOwner);
    viewOwners.set(fragment, owner);
  },
  onFragmentViewRestored: (_, fragment) => moveTo(fragment, State.CREATED),
  onFragmentStarted: (_, fragment) => moveTo(fragment, State.STARTED),
  onFragmentResumed: (_, fragment) => moveTo(fragment, State.RESUMED),
  onFragmentPrePaused: (_, fragment) => moveTo(fragment, State.STARTED),
  onFragmentPreStopped: (_, fragment) => moveTo(fragment, State.CREATED),
  onFragmentSaveInstanceState(_, fragment, outState: Bundle) {
    ownerOf(fragment).save(outState);
    if (holdsViewModels(fragment)) outState.putInt(STORE_KEY, claims.get(fragment)?.number as number);
  },
  onFragmentPreViewDestroyed: (_, fragment) => viewOwners.get(fragment)?.getLifecycle().destroy(),
  onFragmentViewDestroyed: (_, fragment) => void viewOwners.delete(fragment),
  onFragmentPreDestroyed(_, fragment) {
    releaseStore(fragment);
    ownerOf(fragment).getLifecycle().destroy();
  },
};

export const FOLLOW_FRAGMENTS = FOLLOW as Partial<FragmentLifecycleCallbacks>;

/** A fragment that borrows nothing saves nothing more than it would on Android. */
function holdsViewModels(fragment: Fragment): boolean {
  const store = claims.get(fragment)?.store;
  return [...(store?.keys() ?? [])].some((key) => !(store?.get(key) instanceof LibraryViewModel));
}

Object.assign(Fragment.prototype, {
  requireArguments(this: Fragment): Bundle {
    return requireOf(this, this.getArguments(), 'does not have any arguments.');
  },
  requireActivity(this: Fragment): Activity {
    return requireOf(this, this.getActivity(), 'not attached to an activity.');
  },
  requireContext(this: Fragment): Activity {
    return requireOf(this, this.getContext(), 'not attached to a context.');
  },
  requireView(this: Fragment): View {
    const fault = 'did not return a View from onCreateView() or this was called before onCreateView().';
    return requireOf(this, this.getView(), fault);
  },
  getLifecycle(this: Fragment): Lifecycle {
    return ownerOf(this).getLifecycle();
  },
  getViewLifecycleOwner(this: Fragment): LifecycleOwner {
    const owner = viewOwners.get(this);
    if (owner) return owner as LifecycleOwner;
    throw new IllegalStateException(
      "Can't access the Fragment View's LifecycleOwner when getView() is null i.e., before onCreateView() or after onDestroyView()",
    );
  },
  getViewModelStore(this: Fragment): ViewModelStore {
    return ownerOf(this).getViewModelStore();
  },
});
