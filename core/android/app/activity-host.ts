import type { Intent } from '../ipc/intent.ts';
import type { Bundle } from '../os/bundle.ts';
import { retainedAs, retainedBy } from '../os/retained.ts';
import { callback } from '../os/tracing.ts';
import type { Activity } from './activity.ts';
import { FragmentManager } from './fragment/fragment-manager.ts';
import { Stage } from './fragment/fragment-record.ts';
import { type FragmentNonConfig, retainedIn } from './fragment/fragment-state.ts';

/** What passes from one instance to the next without being written to a Bundle. */
export interface NonConfigurationInstances {
  readonly activity: unknown;
  readonly fragments: FragmentNonConfig;
}

/** An activity as the host of its fragments. */
export class ActivityHost {
  readonly fragments: FragmentManager;
  readonly #activity: Activity;

  constructor(activity: Activity) {
    this.fragments = new FragmentManager(activity);
    this.#activity = activity;
  }

  /** Runs in `super.onCreate`, so saved fragments are back before the app can add any. */
  restore(savedState: Bundle | null, last: NonConfigurationInstances | null): void {
    if (savedState) this.fragments.restoreAllState(savedState, last?.fragments ?? null);
    this.fragments.dispatchMoveToState(Stage.CREATED);
  }

  /** Runs in `super.onSaveInstanceState`. */
  save(outState: Bundle): void {
    this.fragments.saveAllState(outState);
  }

  /** The result is dropped if the fragment that asked has been removed since. */
  deliverResult(who: string, requestCode: number, resultCode: number, data: Intent | null): void {
    const fragment = this.fragments.findByWho(who)?.fragment;
    if (fragment)
      callback(fragment, 'Fragment', 'onActivityResult', () =>
        fragment.onActivityResult(requestCode, resultCode, data),
      );
  }

  retain(custom: unknown): NonConfigurationInstances {
    return { activity: custom, fragments: this.fragments.retainNonConfig() };
  }

  /** The objects that a relaunch would hand on. */
  retainedObjects(): object[] {
    return [...retainedBy(this.#activity), ...retainedFragmentsOf(this.fragments)];
  }
}

function retainedFragmentsOf(manager: FragmentManager | null): object[] {
  const active = manager?.store.active;
  if (!active?.length) return [];
  return active.flatMap((f) => [
    ...(f.retainInstance ? [f.fragment] : []),
    ...retainedFragmentsOf(f.childManager),
  ]);
}

/** The objects that are on their way from one instance to the next. */
export function objectsIn({ activity, fragments }: NonConfigurationInstances): object[] {
  const ofFragments = retainedIn(fragments).map((f) => f.fragment);
  return [
    ...ofFragments,
    ...(activity === null || activity === undefined ? [] : retainedAs(Object(activity))),
  ];
}
