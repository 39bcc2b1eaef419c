import type { Leak } from '../../trace/snapshot.ts';
import { partsOf } from '../os/parcel.ts';
import { labelOf } from '../os/tracing.ts';
import { View } from '../view/view.ts';
import { isDestroyedActivity, labelOfActivity } from './activity-instance.ts';
import type { ActivityThread } from './activity-thread.ts';
import { Dialog } from './dialog.ts';

/** How many values are looked at behind one field, so that a large model cannot slow the trace. */
const SEARCH_LIMIT = 200;

/** The destroyed activity that a value keeps alive, itself or through plain data. Closures cannot be seen into. */
function destroyedActivityBehind(field: unknown): object | null {
  if (typeof field !== 'object') return null;
  const queue: unknown[] = [field];
  for (const value of queue) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    const context = value instanceof View || value instanceof Dialog ? value.getContext() : value;
    if (context && isDestroyedActivity(context)) return context;
    if (labelOf(value) !== null) continue;
    for (const [, part] of partsOf(value)) {
      if (queue.length >= SEARCH_LIMIT) break;
      queue.push(part);
    }
  }
  return null;
}

/**
 * Destroyed activities that a queued message, a live activity or something that it retains still holds.
 * It runs at every step of a lifecycle, so it builds no lists along the way.
 */
export function findLeaks({ process, activities }: ActivityThread): Leak[] {
  const leaks: Leak[] = [];
  for (const { holds, thread } of process.kernel.pending) {
    if (holds && thread.process === process && isDestroyedActivity(holds))
      leaks.push({
        instance: labelOfActivity(holds),
        heldBy: thread.background ? thread.name : 'Handler message',
      });
  }
  for (const { instance } of activities.values()) {
    if (instance.destroyed) continue;
    for (const holder of [instance.activity, ...instance.host.retainedObjects()]) {
      for (const [name, field] of Object.entries(holder)) {
        const leaked = destroyedActivityBehind(field);
        if (leaked) leaks.push({ instance: labelOfActivity(leaked), heldBy: `${labelOf(holder)}.${name}` });
      }
    }
  }
  return leaks;
}
