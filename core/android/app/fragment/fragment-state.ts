import { Bundle } from '../../os/bundle.ts';
import { currentFacts } from '../../os/thread.ts';
import { RuntimeException } from '../../os/throwable.ts';
import { callback, decide } from '../../os/tracing.ts';
import { Fragment } from './fragment.ts';
import { saveViewState } from './fragment-lifecycle.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import type { BackStackEntry, FragmentStore } from './fragment-store.ts';

const VIEW_STATE_TAG = 'android:view_state';

/** All that is saved of a fragment: its class and its Bundles, never the object. */
interface FragmentState {
  readonly class: new () => Fragment;
  readonly index: number;
  readonly containerId: string | null;
  readonly tag: string | null;
  readonly arguments: Bundle | null;
  readonly savedState: Bundle | null;
  readonly retainInstance: boolean;
  readonly hidden: boolean;
}

/** Fragments are named by their index. */
export interface FragmentManagerState {
  readonly active: readonly FragmentState[];
  readonly added: readonly number[];
  readonly backStack: readonly BackStackEntry<number>[];
}

/** What a relaunch hands over, by index: retained fragments, and every fragment's ViewModels. */
export type FragmentNonConfig = ReadonlyMap<
  number,
  Pick<FragmentRecord, 'viewModels'> & { readonly retained: FragmentRecord | null }
>;

class InstantiationException extends RuntimeException {
  override name = 'Fragment$InstantiationException';
  override packageName = 'android.app';
}

function indexOf(f: FragmentRecord): number {
  return f.index ?? -1;
}

function mapOps<A, B>({ name, ops }: BackStackEntry<A>, convert: (fragment: A) => B): BackStackEntry<B> {
  return { name, ops: ops.map(({ command, fragment }) => ({ command, fragment: convert(fragment) })) };
}

function saveFragmentBasicState(f: FragmentRecord): Bundle | null {
  const state = new Bundle();
  callback(f.fragment, 'Fragment', 'onSaveInstanceState', () => f.fragment.onSaveInstanceState(state));
  f.viewModels.performSave(state);
  saveViewState(f);
  if (f.savedViewState) state.putSparseParcelableArray(VIEW_STATE_TAG, f.savedViewState);
  return state.isEmpty() ? null : state;
}

export function saveFragments({ active, added, backStack }: FragmentStore): FragmentManagerState {
  return {
    active: active.map((f) => ({
      class: f.fragment.constructor as new () => Fragment,
      index: indexOf(f),
      containerId: f.containerId,
      tag: f.tag,
      arguments: f.arguments,
      // One that has had no view since it was restored still holds its state, which is saved as it is.
      savedState: f.stage > Stage.INITIALIZING && !f.savedState ? saveFragmentBasicState(f) : f.savedState,
      retainInstance: f.retainInstance,
      hidden: f.hidden && currentFacts().savesFragmentHidden,
    })),
    added: added.map(indexOf),
    backStack: backStack.map((entry) => mapOps(entry, indexOf)),
  };
}

export function retainFragments({ active }: FragmentStore): FragmentNonConfig {
  for (const f of active) f.retaining = f.retainInstance;
  return new Map(
    active.map((f) => [indexOf(f), { viewModels: f.viewModels, retained: f.retaining ? f : null }]),
  );
}

/** Only the class is known, so the fragment is made with no arguments. */
function instantiate(state: FragmentState): FragmentRecord {
  if (state.class.length > 0) {
    const advice = currentFacts().namesMissingFragmentConstructor
      ? 'could not find Fragment constructor'
      : 'make sure class name exists, is public, and has an empty constructor that is public';
    throw new InstantiationException(`Unable to instantiate fragment ${state.class.name}: ${advice}`);
  }
  const f = Fragment.recordOf(new state.class());
  f.index = state.index;
  f.containerId = state.containerId;
  f.tag = state.tag;
  f.arguments = state.arguments ?? f.arguments;
  f.retainInstance = state.retainInstance;
  f.hidden = state.hidden;
  f.restored = true;
  return f;
}

function restoreFragment(state: FragmentState, nonConfig: FragmentNonConfig | null): FragmentRecord {
  const kept = nonConfig?.get(state.index);
  const f = kept?.retained ?? instantiate(state);
  decide('FragmentManager.restores', f, {
    outcome: kept?.retained ? 'retained' : 'instantiated',
    tag: f.tag,
  });
  f.viewModels = kept?.viewModels ?? f.viewModels;
  f.savedState = state.savedState;
  f.savedViewState = state.savedState?.getSparseParcelableArray(VIEW_STATE_TAG) ?? null;
  f.added = false;
  f.backStackNesting = 0;
  return f;
}

export function restoreFragments(
  store: FragmentStore,
  state: FragmentManagerState,
  nonConfig: FragmentNonConfig | null,
): void {
  store.active = state.active.map((saved) => restoreFragment(saved, nonConfig));
  const byIndex = (index: number): FragmentRecord =>
    store.active.find((f) => f.index === index) as FragmentRecord;
  store.added = state.added.map(byIndex);
  store.backStack = state.backStack.map((entry) => mapOps(entry, byIndex));
  for (const f of store.added) f.added = true;
  for (const { fragment } of store.backStack.flatMap((entry) => entry.ops)) fragment.backStackNesting++;
}
