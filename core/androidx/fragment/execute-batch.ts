import {
  bumpBackStackNesting,
  expandOps,
  fragmentsOf,
  type Op,
  opsOf,
  type Step,
} from '../../android/fragment-base/operations.ts';
import type { StateName } from '../lifecycle/lifecycle.ts';
import { decide } from '../platform.ts';
import type { FragmentManager } from './fragment-manager.ts';
import { type FragmentRecord, Stage } from './fragment-record.ts';

/** Sets every flag of the batch first, and only then moves each fragment to where they all leave it. */
export function executeBatch(manager: FragmentManager, batch: readonly Step<FragmentRecord>[]): void {
  const outcome = batch[0].record.reorderingAllowed ? 'reordered' : 'inOrder';
  decide('FragmentManager.reorders', null, { outcome, transactions: batch.length });
  expandOps(batch, manager.store);
  if (outcome === 'inOrder') activateAll(manager, batch);
  for (const step of batch) {
    bumpBackStackNesting(step);
    for (const f of fragmentsOf(step.record.ops)) f.beingSaved = step.saving ?? false;
    for (const op of opsOf(step)) apply(manager, op);
  }
  const { pop } = batch[batch.length - 1];
  const onBackStack = batch.flatMap(({ record }) => (record.onBackStack ? fragmentsOf(record.ops) : []));
  manager.reportBackStackChange(new Set(onBackStack), pop);

  const touched = batch.flatMap(({ record }) => fragmentsOf(opsOf({ record, pop })));
  for (const f of touched) manager.moveToExpectedState(f);
  manager.moveAll();
  manager.containerChanges.execute(touched, (f) => manager.moveToExpectedState(f));
}

/** Without reordering, an operation may name a fragment that a later one adds. */
function activateAll(manager: FragmentManager, batch: readonly Step<FragmentRecord>[]): void {
  if (manager.stage < Stage.CREATED) return;
  for (const f of batch.flatMap(({ record }) => fragmentsOf(record.ops)))
    if (f.manager === manager) manager.makeActive(f);
}

function apply(manager: FragmentManager, { command, fragment: f, limit }: Op<FragmentRecord>): void {
  if (command === 'setPrimary' || command === 'unsetPrimary') {
    manager.setPrimary(command === 'setPrimary' ? f : null);
  } else if (f && limit) {
    manager.store.requireActive(f);
    [f.maxState, limit.state] = [limit.state as StateName, f.maxState];
  } else if (f && command !== 'replace' && command !== 'setMaxLifecycle') {
    if (command === 'add') manager.makeActive(f);
    manager.store[command](f);
  }
}
