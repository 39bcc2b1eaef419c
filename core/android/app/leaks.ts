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
  const queue = [field];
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

function leaksInFields(holder: object): Leak[] {
  return Object.entries(holder).flatMap(([name, field]) => {
    const leaked = destroyedActivityBehind(field);
    return leaked ? [{ instance: labelOfActivity(leaked), heldBy: `${labelOf(holder)}.${name}` }] : [];
  });
}

/** Destroyed activities that a queued message, a live activity or something that it retains still holds. */
export function findLeaks({ process, activities }: ActivityThread): Leak[] {
  const byMessages = process.kernel.pending.flatMap(({ holds, thread }) =>
    holds && thread.process === process && isDestroyedActivity(holds)
      ? [{ instance: labelOfActivity(holds), heldBy: thread.background ? thread.name : 'Handler message' }]
      : [],
  );
  const holders = [...activities.values()].flatMap(({ instance }) =>
    instance.destroyed ? [] : [instance.activity, ...instance.host.retainedObjects()],
  );
  return [...byMessages, ...holders.flatMap(leaksInFields)];
}
