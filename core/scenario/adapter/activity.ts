// Lends AndroidX's Lifecycle and ViewModels to the Activity of the module 'android', as its first release did.

import { Activity } from '../../android/app/activity.ts';
import { instanceOf, isAttached } from '../../android/app/activity-instance.ts';
import type { FragmentManager } from '../../android/app/fragment/fragment-manager.ts';
import type { ActivityLifecycleCallbacks } from '../../android/app/lifecycle-callbacks.ts';
import type { Bundle } from '../../android/os/bundle.ts';
import { showRetained } from '../../android/os/retained.ts';
import { State } from '../../androidx/lifecycle/lifecycle.ts';
import { activityNotAttached, ViewModelStore } from '../../androidx/viewmodel/view-model-store.ts';
import { BorrowedOwner, type Lifecycle } from './borrowed-owner.ts';
import { FOLLOW_FRAGMENTS } from './fragment.ts';

declare module '../../android/app/activity.ts' {
  interface Activity {
    /** Borrowed from AndroidX's ComponentActivity, so that `LiveData.observe` can take a plain activity. */
    getLifecycle(): Lifecycle;
    /** Borrowed from AndroidX's ComponentActivity, so that `new ViewModelProvider` can take a plain activity. */
    getViewModelStore(): ViewModelStore;
    /** On a plain activity, the platform's manager. AndroidX's is on its FragmentActivity. */
    getSupportFragmentManager<M extends FragmentManager = FragmentManager>(): M;
    // As an overload, the method may be overridden with another return type.
    getSupportFragmentManager<M>(): M;
  }
}

/** By the app's record of the activity, which a relaunch keeps and a new process does not. */
const stores = new WeakMap<object, ViewModelStore>();

function storeOf(activity: Activity): ViewModelStore {
  if (!isAttached(activity)) throw activityNotAttached();
  const { record } = instanceOf(activity);
  const store = stores.get(record) ?? new ViewModelStore();
  stores.set(record, store);
  return store;
}

function ownerOf(activity: Activity): BorrowedOwner {
  return BorrowedOwner.of(activity) ?? new BorrowedOwner(activity, () => storeOf(activity));
}

const FOLLOW: ActivityLifecycleCallbacks = {
  onActivityPostCreated: (it) => ownerOf(it).getLifecycle().setCurrentState(State.CREATED),
  onActivityPostStarted: (it) => ownerOf(it).getLifecycle().setCurrentState(State.STARTED),
  onActivityPostResumed: (it) => ownerOf(it).getLifecycle().setCurrentState(State.RESUMED),
  onActivityPrePaused: (it) => ownerOf(it).getLifecycle().lowerTo(State.STARTED),
  onActivityPreStopped: (it) => ownerOf(it).getLifecycle().lowerTo(State.CREATED),
  onActivitySaveInstanceState: (it, outState) => ownerOf(it).save(outState),
  onActivityPreDestroyed(it) {
    ownerOf(it).getLifecycle().destroy();
    if (!instanceOf(it).record.lastNonConfigurationInstances) storeOf(it).clear();
  },
};

const { onCreate, onSaveInstanceState } = Activity.prototype;

/** A ComponentActivity has its own. */
const borrows = (activity: Activity): boolean =>
  activity.getViewModelStore === Activity.prototype.getViewModelStore;

Object.assign(Activity.prototype, {
  onCreate(this: Activity, savedInstanceState: Bundle | null): void {
    if (borrows(this)) {
      const instance = instanceOf(this);
      instance.lifecycleCallbacks = [...new Set([FOLLOW, ...instance.lifecycleCallbacks])];
      ownerOf(this).restore(savedInstanceState ?? null);
      showRetained(this, () => [storeOf(this)]);
    }
    instanceOf(this).host.fragments.registerFragmentLifecycleCallbacks(FOLLOW_FRAGMENTS, true);
    onCreate.call(this, savedInstanceState);
  },
  onSaveInstanceState(this: Activity, outState: Bundle): void {
    BorrowedOwner.of(this)?.getLifecycle().lowerTo(State.CREATED);
    onSaveInstanceState.call(this, outState);
  },
  getLifecycle(this: Activity): Lifecycle {
    return ownerOf(this).getLifecycle();
  },
  getViewModelStore(this: Activity): ViewModelStore {
    return ownerOf(this).getViewModelStore();
  },
  getSupportFragmentManager(this: Activity): FragmentManager {
    return this.getFragmentManager();
  },
});
