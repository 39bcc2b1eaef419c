import type { FragmentSnapshot } from '../../trace/snapshot.ts';
import { isFrameworkClass } from '../os/java-class.ts';
import type { BaseFragmentManager } from './base-manager.ts';
import type { BaseRecord } from './base-record.ts';

/** An activity can have the platform's manager and AndroidX's. */
const rootManagers = new WeakMap<object, BaseFragmentManager[]>();

export function showFragments(activity: object, manager: BaseFragmentManager): void {
  rootManagers.set(activity, [...(rootManagers.get(activity) ?? []), manager]);
}

function placeOf(f: BaseRecord): FragmentSnapshot['place'] {
  if (f.added) return f.hidden ? 'hidden' : 'added';
  if (f.detached) return 'detached';
  return f.backStackNesting > 0 ? 'backStack' : 'removed';
}

function outline(manager: BaseFragmentManager | null, parent: string | null): FragmentSnapshot[] {
  const ofApp = manager?.store.active.filter((f) => !isFrameworkClass(f.fragment.constructor)) ?? [];
  return ofApp.flatMap((f) => [
    { label: f.traceLabel, parent, state: f.stageName, place: placeOf(f), hasView: f.view !== null },
    ...outline(f.childManager, f.traceLabel),
  ]);
}

/** An activity's fragments for the State panel, each followed by its children. */
export function describeFragments(activity: object): FragmentSnapshot[] {
  const inUse = rootManagers.get(activity)?.filter(({ store }) => store.active.length > 0);
  return inUse?.length ? inUse.flatMap((manager) => outline(manager, null)) : [];
}
