// Lends AndroidX's Lifecycle and ViewModels to the Activity of the module 'android', as its first release did.

import { Activity } from '../../android/app/activity.ts';
import { instanceOf, isAttached } from '../../android/app/activity-instance.ts';
import type { FragmentManager } from '../../android/app/fragment/fragment-manager.ts';
import type { ActivityLifecycleCallbacks } from '../../android/app/lifecycle-callbacks.ts';
import type { Bundle } from '../../android/os/bundle.ts';
import { showRetained } from '../../android/os/retained.ts';
import { State } from '../../androidx/lifecycle/lifecycle.ts';
import { SAVED_COMPONENTS_KEY } from '../../androidx/savedstate/saved-state-registry.ts';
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

/** Keeps up with a plain activity. Most never ask for a Lifecycle or a ViewModel, and so never need an owner. */
class Follower implements ActivityLifecycleCallbacks {
  #state: State = State.INITIALIZED;
  #owner: BorrowedOwner | undefined;

  /** Brings an owner to where the activity is now. */
  adopt(activity: Activity, owner: BorrowedOwner, savedState: Bundle | null): void {
    this.#owner = owner;
    owner.restore(savedState);
    showRetained(activity, () => [storeOf(activity)]);
    if (this.#state === State.DESTROYED) owner.getLifecycle().setCurrentState(State.CREATED);
    if (this.#state !== State.INITIALIZED) this.#moveTo(this.#state);
  }

  onActivityPostCreated(): void {
    this.#moveTo(State.CREATED);
  }

  onActivityPostStarted(): void {
    this.#moveTo(State.STARTED);
  }

  onActivityPostResumed(): void {
    this.#moveTo(State.RESUMED);
  }

  onActivityPrePaused(): void {
    this.lowerTo(State.STARTED);
  }

  onActivityPreStopped(): void {
    this.lowerTo(State.CREATED);
  }

  onActivitySaveInstanceState(_activity: Activity, outState: Bundle): void {
    this.#owner?.save(outState);
  }

  onActivityPreDestroyed(activity: Activity): void {
    const { record } = instanceOf(activity);
    if (this.#state.isAtLeast(State.CREATED)) this.#moveTo(State.DESTROYED);
    if (!record.lastNonConfigurationInstances) stores.get(record)?.clear();
  }

  lowerTo(state: State): void {
    if (this.#state.isAtLeast(state)) this.#moveTo(state);
  }

  #moveTo(state: State): void {
    this.#state = state;
    this.#owner?.getLifecycle().setCurrentState(state);
  }
}

/** It has none before `super.onCreate`. */
function followerOf(activity: Activity): Follower | undefined {
  if (!isAttached(activity)) return undefined;
  return instanceOf(activity).lifecycleCallbacks.find((it): it is Follower => it instanceof Follower);
}

function newOwner(activity: Activity): BorrowedOwner {
  return new BorrowedOwner(activity, () => storeOf(activity));
}

function ownerOf(activity: Activity): BorrowedOwner {
  const known = BorrowedOwner.of(activity);
  if (known) return known;
  const owner = newOwner(activity);
  followerOf(activity)?.adopt(activity, owner, null);
  return owner;
}

/** What an earlier instance retained or saved must be passed on, even if this one never asks for it. */
function follow(activity: Activity, savedState: Bundle | null): void {
  const [instance, follower] = [instanceOf(activity), new Follower()];
  instance.lifecycleCallbacks = [follower, ...instance.lifecycleCallbacks];
  const inherits = stores.has(instance.record) || savedState?.containsKey(SAVED_COMPONENTS_KEY);
  const owner = BorrowedOwner.of(activity) ?? (inherits ? newOwner(activity) : undefined);
  if (owner) follower.adopt(activity, owner, savedState);
}

const { onCreate, onSaveInstanceState } = Activity.prototype;

/** A ComponentActivity has its own. */
const borrows = (activity: Activity): boolean =>
  activity.getViewModelStore === Activity.prototype.getViewModelStore;

Object.assign(Activity.prototype, {
  onCreate(this: Activity, savedInstanceState: Bundle | null): void {
    if (borrows(this) && !followerOf(this)) follow(this, savedInstanceState ?? null);
    instanceOf(this).host.fragments.registerFragmentLifecycleCallbacks(FOLLOW_FRAGMENTS, true);
    onCreate.call(this, savedInstanceState);
  },
  onSaveInstanceState(this: Activity, outState: Bundle): void {
    followerOf(this)?.lowerTo(State.CREATED);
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
