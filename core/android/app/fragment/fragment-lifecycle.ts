import { callIfOverridden, callThrough, findContainer } from '../../fragment-base/calls.ts';
import { cast } from '../../os/exceptions.ts';
import { hook } from '../../os/java-class.ts';
import { currentFacts } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import { LayoutInflater } from '../../view/layout-inflater.ts';
import { View } from '../../view/view.ts';
import type { Activity } from '../activity.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import { readSavedState, restoreChildFragments } from './fragment-state.ts';

type Step = (f: FragmentRecord, manager: FragmentManager) => void;

/** Indexed by the lower of the two stages that a step joins. */
const STEPS_UP: readonly Step[] = [create, createView, start, resume];
const STEPS_DOWN: readonly Step[] = [destroy, destroyView, stop, pause];

/** Walks a fragment, callback by callback, as near to a stage as its flags allow. */
export function moveToStage(f: FragmentRecord, wanted: number, manager: FragmentManager): void {
  const from = f.stage;
  const to = limitStage(f, wanted);
  for (let stage = from; stage < to; stage++) STEPS_UP[stage](f, manager);
  for (let stage = from; stage > to; stage--) STEPS_DOWN[stage - 1](f, manager);
  f.stage = to;
}

function limitStage(f: FragmentRecord, wanted: number): number {
  let stage = f.added && !f.detached ? wanted : Math.min(wanted, Stage.CREATED);
  const createdForBackStack = f.backStackNesting > 0 && currentFacts().batchesFragmentTransactions;
  if (f.removing && !createdForBackStack) stage = Math.min(stage, f.stage);
  return f.deferStart && f.stage < Stage.STARTED ? Math.min(stage, Stage.ACTIVITY_CREATED) : stage;
}

/** Old releases note the stage only after the whole walk, so a callback that moves fragments can be entered again. */
function enter(f: FragmentRecord, stage: number): void {
  if (!currentFacts().notesFragmentStageFirst) return;
  f.stage = stage;
  f.resumed = stage === Stage.RESUMED;
}

function createTarget(f: FragmentRecord, manager: FragmentManager): void {
  if (!f.target || !currentFacts().checksTargetFragment) return;
  if (!manager.store.active.includes(f.target)) {
    throw new IllegalStateException(
      `Fragment ${f.fragment} declared target fragment ${f.target.fragment} that does not belong to this FragmentManager!`,
    );
  }
  if (f.target.stage < Stage.CREATED) moveToStage(f.target, Stage.CREATED, manager);
}

function attach(f: FragmentRecord, manager: FragmentManager): void {
  const activity = manager.activity as Activity;
  readSavedState(f, manager);
  Object.assign(f, { activity, manager, parent: manager.parent });
  createTarget(f, manager);
  manager.report('onFragmentPreAttached', f, activity);
  callThrough(f, 'onAttach', () => f.fragment.onAttach(activity));
  const { parent, fragment } = f;
  if (!parent) hook(activity, 'Activity', 'onAttachFragment', () => activity.onAttachFragment(fragment));
  else if (currentFacts().retainsNestedFragments) {
    callIfOverridden(parent, 'onAttachFragment', () => parent.fragment.onAttachFragment(fragment));
  }
  manager.report('onFragmentAttached', f, activity);
}

function create(f: FragmentRecord, manager: FragmentManager): void {
  attach(f, manager);
  const facts = currentFacts();
  const { savedState } = f;
  if (f.created) {
    if (facts.retainsNestedFragments) restoreChildFragments(f, savedState, f.childNonConfig);
    enter(f, Stage.CREATED);
  } else {
    manager.report('onFragmentPreCreated', f, savedState);
    f.childManager?.noteStateNotSaved();
    enter(f, Stage.CREATED);
    callThrough(f, 'onCreate', () => f.fragment.onCreate(savedState));
    f.created = true;
    if (!facts.restoresChildFragmentsInOnCreate) restoreChildFragments(f, savedState, null);
    manager.report('onFragmentCreated', f, savedState);
  }
  f.retaining = false;
}

function createView(f: FragmentRecord, manager: FragmentManager): void {
  const { fragment, savedState } = f;
  const container = findContainer(f);
  f.container = container;
  fragment.prepareForView(savedState);
  f.childManager?.noteStateNotSaved();
  manager.report('onFragmentPreViewCreated', f);
  const made = f.tracing.callback(fragment, 'Fragment', 'onCreateView', () =>
    fragment.onCreateView(LayoutInflater.from(fragment.getActivity() as Activity), container, savedState),
  );
  const view = made ? cast(made, View) : null;
  f.view = view;
  if (view) {
    // The fragment saves its own views, so their ids cannot clash with the activity's.
    view.setSaveFromParentEnabled(false);
    container?.addView(view);
    if (f.hidden) view.setVisibility(View.GONE);
    callIfOverridden(f, 'onViewCreated', () => fragment.onViewCreated(view, savedState));
    manager.report('onFragmentViewCreated', f, view, savedState);
  }
  activityCreated(f, manager);
}

function activityCreated(f: FragmentRecord, manager: FragmentManager): void {
  const { fragment, savedState } = f;
  enter(f, Stage.ACTIVITY_CREATED);
  callThrough(f, 'onActivityCreated', () => fragment.onActivityCreated(savedState), 'hook');
  f.childManager?.dispatchMoveToState(Stage.ACTIVITY_CREATED);
  manager.report('onFragmentActivityCreated', f, savedState);
  if (f.view) {
    f.restoreViewState();
    callThrough(f, 'onViewStateRestored', () => fragment.onViewStateRestored(savedState), 'hook');
  }
  f.savedState = null;
  manager.report('onFragmentViewRestored', f);
}

function moveUp(f: FragmentRecord, stage: number, method: 'onStart' | 'onResume'): void {
  f.childManager?.noteStateNotSaved();
  f.childManager?.execPendingActions();
  enter(f, stage);
  f.resumed = stage === Stage.RESUMED;
  callThrough(f, method, () => f.fragment[method]());
  f.childManager?.dispatchMoveToState(stage);
}

function moveDown(f: FragmentRecord, stage: number, method: 'onPause' | 'onStop' | 'onDestroyView'): void {
  f.childManager?.dispatchMoveToState(stage);
  enter(f, stage);
  callThrough(f, method, () => f.fragment[method]());
  f.resumed = false;
}

function start(f: FragmentRecord, manager: FragmentManager): void {
  moveUp(f, Stage.STARTED, 'onStart');
  manager.report('onFragmentStarted', f);
}

function resume(f: FragmentRecord, manager: FragmentManager): void {
  moveUp(f, Stage.RESUMED, 'onResume');
  manager.report('onFragmentResumed', f);
  f.savedState = f.savedViewState = null;
}

function pause(f: FragmentRecord, manager: FragmentManager): void {
  manager.report('onFragmentPrePaused', f);
  moveDown(f, Stage.STARTED, 'onPause');
  manager.report('onFragmentPaused', f);
}

function stop(f: FragmentRecord, manager: FragmentManager): void {
  manager.report('onFragmentPreStopped', f);
  moveDown(f, Stage.ACTIVITY_CREATED, 'onStop');
  manager.report('onFragmentStopped', f);
}

function destroyView(f: FragmentRecord, manager: FragmentManager): void {
  if (!f.activity?.isFinishing() && !f.savedViewState) f.saveViewState();
  manager.report('onFragmentPreViewDestroyed', f);
  moveDown(f, Stage.CREATED, 'onDestroyView');
  manager.report('onFragmentViewDestroyed', f);
  if (f.view) f.container?.removeView(f.view);
  f.view = f.container = null;
}

function destroy(f: FragmentRecord, manager: FragmentManager): void {
  if (!f.retaining) {
    f.childManager?.dispatchDestroy();
    manager.report('onFragmentPreDestroyed', f);
    enter(f, Stage.INITIALIZING);
    f.created = false;
    callThrough(f, 'onDestroy', () => f.fragment.onDestroy());
    manager.report('onFragmentDestroyed', f);
  }
  detach(f, manager);
}

function detach(f: FragmentRecord, manager: FragmentManager): void {
  const { retainsNestedFragments, detachesRetainedFragmentFully } = currentFacts();
  enter(f, Stage.INITIALIZING);
  callThrough(f, 'onDetach', () => f.fragment.onDetach());
  if (f.retaining && retainsNestedFragments) f.childManager?.dispatchDestroy();
  manager.report('onFragmentDetached', f);
  f.activity = f.manager = f.parent = null;
  if (!f.retaining) manager.makeInactive(f);
  else if (detachesRetainedFragmentFully) f.childManager = null;
}
