import { callIfOverridden } from '../../android/fragment-base/calls.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';
import { stepDown, stepUp } from './fragment-steps.ts';

const STAGE_OF = { DESTROYED: -1, INITIALIZED: 0, CREATED: 1, STARTED: 5, RESUMED: 7 };

/** The highest stage that everything allows: its manager, its own flags and its container. */
export function computeExpectedState(f: FragmentRecord): number {
  if (!f.manager) return f.stage;
  let stage = Math.min(f.manager.stage, STAGE_OF[f.maxState]);
  // Detached, or held only by the back stack: no view.
  if (!f.added) stage = Math.min(stage, Stage.CREATED);

  const awaited = f.manager.containerChanges.awaitedBy(f);
  if (awaited === 'add') stage = Math.min(stage, Stage.AWAITING_ENTER_EFFECTS);
  else if (awaited === 'remove') stage = Math.max(stage, Stage.AWAITING_EXIT_EFFECTS);
  else if (f.removedForGood) stage = Stage.INITIALIZING;

  const deferred = f.deferStart && f.stage < Stage.STARTED;
  return deferred ? Math.min(stage, Stage.ACTIVITY_CREATED) : stage;
}

/** One step at a time, looking again after each, since a callback may change what is expected. */
export function moveToExpectedState(f: FragmentRecord, manager: FragmentManager): void {
  if (f.movingToState) return;
  f.movingToState = true;
  try {
    if (f.stage === Stage.INITIALIZING && f.removedForGood) discard(f, manager);
    for (let to = computeExpectedState(f); to !== f.stage; to = computeExpectedState(f)) {
      (to > f.stage ? stepUp : stepDown)(f, manager);
    }
    if (f.hiddenChanged) showOrHide(f, manager);
  } finally {
    f.movingToState = false;
  }
}

/** It was removed before it was ever attached. */
function discard(f: FragmentRecord, manager: FragmentManager): void {
  if (!manager.savedStacks.keep(f)) manager.nonConfig.clearNonConfigState(f.who, true);
  manager.makeInactive(f);
  f.reset();
}

function showOrHide(f: FragmentRecord, manager: FragmentManager): void {
  manager.containerChanges.enqueue(f, f.hidden ? 'hide' : 'show');
  f.hiddenChanged = false;
  tellHidden(f, f.hidden);
}

function tellHidden(f: FragmentRecord, hidden: boolean): void {
  callIfOverridden(f, 'onHiddenChanged', () => f.fragment.onHiddenChanged(hidden));
  for (const child of f.childManager.store.active) tellHidden(child, child.fragment.isHidden());
}
