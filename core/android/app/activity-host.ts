import type { Bundle } from '../os/bundle.ts';
import type { Activity } from './activity.ts';
import { FragmentManager } from './fragment/fragment-manager.ts';
import { Stage } from './fragment/fragment-record.ts';
import type { FragmentNonConfig } from './fragment/fragment-state.ts';
import { Lifecycle, type LifecycleState } from './jetpack/lifecycle.ts';
import { ViewModelStore } from './jetpack/view-model-store.ts';

/** What passes from one instance to the next without being written to a Bundle. */
export interface NonConfigurationInstances {
  readonly activity: unknown;
  readonly fragments: FragmentNonConfig;
  readonly viewModels: ViewModelStore;
}

/** What follows an activity through its life: its fragments, its ViewModels and its lifecycle observers. */
export class ActivityHost {
  readonly fragments: FragmentManager;
  readonly lifecycle: Lifecycle;
  readonly viewModels: ViewModelStore;

  constructor(activity: Activity, last: NonConfigurationInstances | null) {
    this.fragments = new FragmentManager(activity);
    this.lifecycle = new Lifecycle(activity);
    this.viewModels = last?.viewModels ?? new ViewModelStore();
  }

  /** Runs in `super.onCreate`, so saved fragments are back before the app can add any. */
  restore(savedState: Bundle | null, last: NonConfigurationInstances | null): void {
    this.viewModels.performRestore(savedState);
    if (savedState) this.fragments.restoreAllState(savedState, last?.fragments ?? null);
    this.fragments.dispatchMoveToState(Stage.CREATED);
  }

  /** Runs in `super.onSaveInstanceState`. Observers stop here, so that none commits a fragment too late. */
  save(outState: Bundle): void {
    this.lowerTo('CREATED');
    this.fragments.saveAllState(outState);
    this.viewModels.performSave(outState);
  }

  /** Follows the activity's own callback. */
  moveUp(stage: number, state: LifecycleState): void {
    this.fragments.dispatchMoveToState(stage);
    this.lifecycle.setCurrentState(state);
  }

  /** Precedes the activity's own callback. */
  moveDown(stage: number, state: LifecycleState): void {
    this.lowerTo(state);
    this.fragments.dispatchMoveToState(stage);
  }

  retain(custom: unknown): NonConfigurationInstances {
    return { activity: custom, fragments: this.fragments.retainNonConfig(), viewModels: this.viewModels };
  }

  /** ViewModels are cleared unless a relaunch has taken them for the next instance. */
  destroy(): void {
    this.lifecycle.setCurrentState('DESTROYED');
    if (!this.fragments.handedOver) this.viewModels.clear();
    this.fragments.dispatchDestroy();
  }

  /** The objects that a relaunch would hand on. */
  retainedObjects(): object[] {
    const ofFragments = this.fragments.store.active.flatMap((f) => [
      ...(f.retainInstance ? [f.fragment] : []),
      ...f.viewModels.models,
    ]);
    return [...this.viewModels.models, ...ofFragments];
  }

  private lowerTo(state: LifecycleState): void {
    if (this.lifecycle.isAtLeast(state)) this.lifecycle.setCurrentState(state);
  }
}

/** The objects that are on their way from one instance to the next. */
export function objectsIn({ activity, fragments, viewModels }: NonConfigurationInstances): object[] {
  const ofFragments = [...fragments.values()].flatMap((kept) => [
    ...(kept.retained ? [kept.retained.fragment] : []),
    ...kept.viewModels.models,
  ]);
  return [
    ...viewModels.models,
    ...ofFragments,
    ...(activity === null || activity === undefined ? [] : [Object(activity)]),
  ];
}
