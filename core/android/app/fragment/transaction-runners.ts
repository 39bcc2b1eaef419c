import { callIfOverridden } from '../../fragment-base/calls.ts';
import {
  bumpBackStackNesting,
  expandOps,
  type Op,
  opsOf,
  type Step,
} from '../../fragment-base/operations.ts';
import { currentFacts } from '../../os/thread.ts';
import { decide } from '../../os/tracing.ts';
import { View } from '../../view/view.ts';
import { moveToStage } from './fragment-lifecycle.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';

type FragmentOp = Op<FragmentRecord>;
type FragmentStep = Step<FragmentRecord>;

/** Sets the flags that an operation stands for, and moves nothing. */
function apply(manager: FragmentManager, { command, fragment: f }: FragmentOp): void {
  const { store } = manager;
  if (command === 'unsetPrimary' || command === 'setPrimary') {
    if (command === 'setPrimary' && f) store.requireActive(f);
    store.primary = command === 'setPrimary' ? f : null;
  } else if (f && command !== 'replace' && command !== 'setMaxLifecycle') {
    if (command === 'add') manager.makeActive(f);
    store[command](f);
  }
}

export function completeShowHide(f: FragmentRecord): void {
  if (!f.hiddenChanged) return;
  f.hiddenChanged = false;
  f.view?.setVisibility(f.hidden ? View.GONE : View.VISIBLE);
  callIfOverridden(f, 'onHiddenChanged', () => f.fragment.onHiddenChanged(f.hidden));
}

/** Applies an operation and its callbacks. Additions wait for the end of the transaction. */
function applyAndMove(manager: FragmentManager, op: FragmentOp): void {
  apply(manager, op);
  if (op.fragment && op.command !== 'add') manager.moveToExpectedState(op.fragment);
}

/** From Android 8: transactions that were committed together run as one batch. */
export function executeOpsTogether(manager: FragmentManager, batch: readonly FragmentStep[]): void {
  const reordered = batch[0].record.reorderingAllowed;
  decide('FragmentManager.reorders', null, {
    outcome: reordered ? 'reordered' : 'inOrder',
    transactions: batch.length,
  });
  expandOps(batch, manager.store);
  if (!reordered) createIncoming(manager, batch);
  for (const step of batch) {
    bumpBackStackNesting(step);
    for (const op of opsOf(step)) (reordered ? apply : applyAndMove)(manager, op);
  }
  if (reordered) startAdded(manager);
  manager.moveAll();
  for (const { record, pop } of batch) if (pop) manager.backStack.freeId(record.id);
}

/** A fragment chooses its transition in `onCreate`, so the one coming in is created before the old one leaves. */
function createIncoming(manager: FragmentManager, batch: readonly FragmentStep[]): void {
  if (manager.stage < Stage.CREATED || !currentFacts().createsIncomingFragmentFirst) return;
  for (const { command, fragment: f } of batch.flatMap(opsOf)) {
    const incoming = command === 'add' || command === 'attach' || command === 'show';
    if (!incoming || !f?.containerId || f.stage >= Stage.CREATED) continue;
    manager.makeActive(f);
    moveToStage(f, Stage.CREATED, manager);
  }
}

function startAdded(manager: FragmentManager): void {
  const stage = Math.min(manager.stage, Stage.STARTED);
  for (const f of [...manager.store.added]) if (f.stage < stage) moveToStage(f, stage, manager);
}

/** Before Android 8: one transaction, and one operation, at a time. */
export function runAlone(manager: FragmentManager, step: FragmentStep): void {
  const { record } = step;
  bumpBackStackNesting(step);
  record.ops = record.ops.map((op) => {
    if (op.command === 'replace') return replace(manager, op, record.onBackStack);
    applyAndMove(manager, op);
    return op;
  });
  manager.moveAll();
  for (const runnable of record.onCommit ?? []) runnable();
  if (!record.onBackStack) return;
  manager.backStack.entries.push(record);
  manager.reportBackStackChanged();
}

/**
 * Android walks up the very list that it removes from, so it skips the fragment after each removal. And once
 * it meets the new fragment in that list, it removes those after it from every container.
 */
function replace(manager: FragmentManager, op: FragmentOp, onBackStack: boolean): FragmentOp {
  const removed: FragmentRecord[] = [];
  let incoming = op.fragment;
  for (let i = 0; i < manager.store.added.length; i++) {
    const old = manager.store.added[i];
    if (old === incoming) incoming = null;
    else if (!incoming || old.containerId === incoming.containerId) {
      removed.push(old);
      if (onBackStack) old.backStackNesting++;
      applyAndMove(manager, { command: 'remove', fragment: old });
    }
  }
  apply(manager, { command: 'add', fragment: incoming });
  return { command: 'replace', fragment: incoming, removed };
}

export function undoAlone(manager: FragmentManager, steps: readonly FragmentStep[]): boolean {
  if (steps.length === 0) return false;
  for (const step of steps) {
    bumpBackStackNesting(step);
    for (const op of opsOf(step)) {
      applyAndMove(manager, op.command === 'replace' ? { ...op, command: 'remove' } : op);
      for (const fragment of op.removed ?? []) apply(manager, { command: 'add', fragment });
    }
    manager.backStack.freeId(step.record.id);
  }
  manager.moveAll();
  manager.reportBackStackChanged();
  return true;
}
