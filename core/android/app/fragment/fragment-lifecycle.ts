import { cast } from '../../os/exceptions.ts';
import { hook } from '../../os/java-class.ts';
import { SparseArray } from '../../os/sparse-array.ts';
import { IllegalArgumentException } from '../../os/throwable.ts';
import { callback } from '../../os/tracing.ts';
import { View } from '../../view/view.ts';
import { ViewGroup } from '../../view/view-group.ts';
import type { Activity } from '../activity.ts';
import { SuperNotCalledException } from '../exceptions.ts';
import { Lifecycle, type LifecycleOwner, type LifecycleState } from '../jetpack/lifecycle.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';

type Step = (f: FragmentRecord, activity: Activity) => void;

/** Indexed by the lower of the two stages that a step joins. */
const STEPS_UP: readonly Step[] = [create, createView, start, resume];
const STEPS_DOWN: readonly Step[] = [destroy, destroyView, stop, pause];

/** Walks a fragment, callback by callback, to a stage. */
export function moveToStage(f: FragmentRecord, stage: number, activity: Activity): void {
  while (f.stage < stage) STEPS_UP[f.stage++](f, activity);
  while (f.stage > stage) STEPS_DOWN[--f.stage](f, activity);
}

/** The manager's stage, unless the fragment has been removed. */
export function expectedStage(f: FragmentRecord, managerStage: number): number {
  if (f.added) return managerStage;
  return f.backStackNesting > 0 ? Math.min(managerStage, Stage.CREATED) : Stage.INITIALIZING;
}

export function saveViewState(f: FragmentRecord): void {
  if (!f.view) return;
  const states = new SparseArray();
  f.view.saveHierarchyState(states);
  if (states.size() > 0) f.savedViewState = states;
}

function callThrough(f: FragmentRecord, method: string, body: () => void, trace = callback<void>): void {
  f.superCalled = false;
  trace(f.fragment, 'Fragment', method, body);
  if (!f.superCalled) {
    throw new SuperNotCalledException(`Fragment ${f.fragment} did not call through to super.${method}()`);
  }
}

function report(f: FragmentRecord, state: LifecycleState): void {
  f.lifecycle.setCurrentState(state);
  f.viewOwner?.getLifecycle().setCurrentState(state);
}

function create(f: FragmentRecord, activity: Activity): void {
  f.activity = activity;
  callThrough(f, 'onAttach', () => f.fragment.onAttach(activity));
  if (!f.retaining) {
    f.viewModels.performRestore(f.savedState);
    callThrough(f, 'onCreate', () => f.fragment.onCreate(f.savedState));
    report(f, 'CREATED');
  }
  f.retaining = false;
}

/** A restored fragment may have lost its container, to a layout for another orientation. */
function findContainer(f: FragmentRecord, activity: Activity): ViewGroup | null {
  if (f.containerId === null) return null;
  const container: View | null = activity.findViewById(f.containerId);
  if (container) return cast(container, ViewGroup);
  if (f.restored) return null;
  throw new IllegalArgumentException(`No view found for id ${f.containerId} for fragment ${f.fragment}`);
}

function newViewOwner(): LifecycleOwner {
  const owner: LifecycleOwner = { getLifecycle: () => lifecycle };
  const lifecycle = new Lifecycle(owner);
  return owner;
}

function createView(f: FragmentRecord, activity: Activity): void {
  const { fragment, savedState } = f;
  const container = findContainer(f, activity);
  fragment.prepareForView(savedState);
  f.viewOwner = newViewOwner();
  const view = callback(fragment, 'Fragment', 'onCreateView', () =>
    fragment.onCreateView(null, container, savedState),
  );
  f.view = view ? cast(view, View) : null;
  if (view) {
    // The fragment saves its own views, so their ids cannot clash with the activity's.
    view.setSaveFromParentEnabled(false);
    container?.addView(view);
    if (f.hidden) view.setVisibility(View.GONE);
    hook(fragment, 'Fragment', 'onViewCreated', () => fragment.onViewCreated(view, savedState));
  }
  callThrough(f, 'onActivityCreated', () => fragment.onActivityCreated(savedState), hook);
  if (view) {
    if (f.savedViewState) view.restoreHierarchyState(f.savedViewState);
    callThrough(f, 'onViewStateRestored', () => fragment.onViewStateRestored(savedState), hook);
  }
  f.savedState = f.savedViewState = null;
  report(f, 'CREATED');
}

function start(f: FragmentRecord): void {
  callThrough(f, 'onStart', () => f.fragment.onStart());
  report(f, 'STARTED');
}

function resume(f: FragmentRecord): void {
  callThrough(f, 'onResume', () => f.fragment.onResume());
  f.savedViewState = null;
  report(f, 'RESUMED');
}

function pause(f: FragmentRecord): void {
  report(f, 'STARTED');
  callThrough(f, 'onPause', () => f.fragment.onPause());
}

function stop(f: FragmentRecord): void {
  report(f, 'CREATED');
  callThrough(f, 'onStop', () => f.fragment.onStop());
}

function destroyView(f: FragmentRecord, activity: Activity): void {
  if (!activity.isFinishing() && !f.savedViewState) saveViewState(f);
  f.viewOwner?.getLifecycle().setCurrentState('DESTROYED');
  callThrough(f, 'onDestroyView', () => f.fragment.onDestroyView());
  f.view?.getParent()?.removeView(f.view);
  f.view = f.viewOwner = null;
}

function destroy(f: FragmentRecord): void {
  if (!f.retaining) {
    if (!f.manager?.handedOver) f.viewModels.clear();
    report(f, 'DESTROYED');
    callThrough(f, 'onDestroy', () => f.fragment.onDestroy());
  }
  callThrough(f, 'onDetach', () => f.fragment.onDetach());
  f.activity = f.manager = null;
  if (!f.retaining) f.reset();
}
