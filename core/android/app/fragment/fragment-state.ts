import type { SavedTransaction } from '../../fragment-base/back-stack.ts';
import { instantiate } from '../../fragment-base/instantiate.ts';
import { Bundle } from '../../os/bundle.ts';
import { currentFacts } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { decide } from '../../os/tracing.ts';
import { Fragment } from './fragment.ts';
import { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';

const FRAGMENTS_TAG = 'android:fragments';
const VIEW_STATE_TAG = 'android:view_state';
const TARGET_TAG = 'android:target_state';
const TARGET_REQUEST_CODE_TAG = 'android:target_req_state';
const USER_VISIBLE_HINT_TAG = 'android:user_visible_hint';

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
  readonly detached: boolean;
}

/** Fragments are named by their index. */
interface FragmentManagerState {
  readonly active: readonly FragmentState[];
  readonly added: readonly number[];
  readonly backStack: readonly SavedTransaction<number>[];
  readonly primary: number | null;
  readonly nextIndex: number;
}

/** What a relaunch hands over, by index: retained fragments, and the same for each child manager. */
export type FragmentNonConfig = ReadonlyMap<
  number,
  { readonly retained: FragmentRecord | null; readonly children: FragmentNonConfig | null }
>;

function indexOf(f: FragmentRecord): number {
  return f.index ?? -1;
}

export function saveFragmentBasicState(f: FragmentRecord, manager: FragmentManager): Bundle | null {
  const state = new Bundle();
  f.tracing.callback(f.fragment, 'Fragment', 'onSaveInstanceState', () =>
    f.fragment.onSaveInstanceState(state),
  );
  f.childManager?.saveAllState(state);
  manager.report('onFragmentSaveInstanceState', f, state);
  f.saveViewState();
  if (f.savedViewState) state.putSparseParcelableArray(VIEW_STATE_TAG, f.savedViewState);
  if (!f.userVisibleHint) state.putBoolean(USER_VISIBLE_HINT_TAG, false);
  return state.isEmpty() ? null : state;
}

/** Every fragment that has been created is asked, whether or not it has a view. */
function saveFragment(f: FragmentRecord, manager: FragmentManager): Bundle | null {
  if (f.stage === Stage.INITIALIZING) return f.savedState;
  const state = saveFragmentBasicState(f, manager);
  if (!f.target) return state;
  if (f.target.index === null) {
    throw new IllegalStateException(
      `Failure saving state: ${f.fragment} has target not in fragment manager: ${f.target.fragment}`,
    );
  }
  const withTarget = state ?? new Bundle();
  withTarget.putInt(TARGET_TAG, f.target.index);
  withTarget.putInt(TARGET_REQUEST_CODE_TAG, f.targetRequestCode);
  return withTarget;
}

export function saveFragments(manager: FragmentManager, outState: Bundle): void {
  const { active, added, primary } = manager.store;
  if (active.length === 0) return;
  const state: FragmentManagerState = {
    active: active.map((f) => ({
      class: f.fragment.constructor as new () => Fragment,
      index: indexOf(f),
      containerId: f.containerId,
      tag: f.tag,
      arguments: f.arguments,
      savedState: saveFragment(f, manager),
      retainInstance: f.retainInstance,
      hidden: f.hidden && currentFacts().savesFragmentHidden,
      detached: f.detached,
    })),
    added: added.map(indexOf),
    backStack: manager.backStack.save(indexOf),
    primary: primary?.index ?? null,
    nextIndex: manager.nextIndex,
  };
  outState.putParcelable(FRAGMENTS_TAG, state);
}

export function collectNonConfig({ store }: FragmentManager): FragmentNonConfig {
  const childrenOf = (f: FragmentRecord): FragmentNonConfig | null =>
    f.childManager && currentFacts().retainsNestedFragments
      ? collectNonConfig(f.childManager)
      : f.childNonConfig;
  return new Map(
    store.active.map((f) => [indexOf(f), { retained: f.retainInstance ? f : null, children: childrenOf(f) }]),
  );
}

export function retainedIn(nonConfig: FragmentNonConfig): FragmentRecord[] {
  return [...nonConfig.values()].flatMap(({ retained, children }) => [
    ...(retained ? [retained] : []),
    ...(children ? retainedIn(children) : []),
  ]);
}

export function markRetaining(nonConfig: FragmentNonConfig): FragmentNonConfig {
  for (const f of retainedIn(nonConfig)) f.retaining = true;
  return nonConfig;
}

function newRecord(state: FragmentState): FragmentRecord {
  const { class: type, arguments: args, ...fields } = state;
  const f = Fragment.recordOf(
    instantiate(type, 'android.app', currentFacts().namesMissingFragmentConstructor),
  );
  return Object.assign(f, fields, { arguments: args ?? f.arguments, restored: true });
}

function reuse(f: FragmentRecord, { savedState }: FragmentState): FragmentRecord {
  if (savedState && currentFacts().detachesRetainedFragmentFully) f.savedState = savedState;
  f.savedViewState = savedState?.getSparseParcelableArray(VIEW_STATE_TAG) ?? null;
  f.added = false;
  f.backStackNesting = 0;
  return f;
}

export function restoreFragments(
  manager: FragmentManager,
  savedState: Bundle,
  nonConfig: FragmentNonConfig | null,
): void {
  const state = savedState.getParcelable<FragmentManagerState>(FRAGMENTS_TAG);
  if (!state) return;
  const { store } = manager;
  store.active = state.active.map((saved) => {
    const { retained, children = null } = nonConfig?.get(saved.index) ?? {};
    const f = retained ? reuse(retained, saved) : newRecord(saved);
    decide('FragmentManager.restores', f, { outcome: retained ? 'retained' : 'instantiated', tag: f.tag });
    return Object.assign(f, { manager, childNonConfig: children });
  });
  const find = (index: number): FragmentRecord =>
    store.active.find((f) => f.index === index) as FragmentRecord;
  store.restoreAdded(state.added.map(find));
  store.primary = state.primary === null ? null : find(state.primary);
  manager.backStack.restore(state.backStack, find);
  manager.nextIndex = state.nextIndex;
  if (currentFacts().batchesFragmentTransactions) return;
  manager.freeIndices = [...Array(state.nextIndex).keys()].filter((index) => !find(index));
}

/** Takes the manager's own entries out of a fragment's Bundle, as it is attached. */
export function readSavedState(f: FragmentRecord, manager: FragmentManager): void {
  const state = f.savedState;
  if (!state) return;
  f.savedViewState = state.getSparseParcelableArray(VIEW_STATE_TAG);
  const target = manager.getFragment(state, TARGET_TAG);
  f.target = target && Fragment.recordOf(target);
  f.targetRequestCode = state.getInt(TARGET_REQUEST_CODE_TAG, 0);
  f.userVisibleHint = state.getBoolean(USER_VISIBLE_HINT_TAG, true);
  f.deferStart = !f.userVisibleHint;
}

export function restoreChildFragments(
  f: FragmentRecord,
  savedState: Bundle | null,
  nonConfig: FragmentNonConfig | null,
): void {
  if (!savedState?.containsKey(FRAGMENTS_TAG)) return;
  f.childManager ??= new FragmentManager(f.activity, f);
  f.childManager.restoreAllState(savedState, nonConfig);
  f.childNonConfig = null;
  f.childManager.dispatchMoveToState(Stage.CREATED);
}
