import { cached } from './cached.ts';
import type { ActivityReport } from './check.ts';
import { CHANGES, type Change, VERDICTS } from './verdicts.ts';

/** Activities that have the same verdict for every change, the largest group first. */
export function alikeActivities(activities: readonly ActivityReport[]): ActivityReport[][] {
  const groups = new Map<string, ActivityReport[]>();
  for (const activity of activities) {
    const verdicts = CHANGES.map((change) => activity.changes[change].verdict).join();
    cached(groups, verdicts, () => []).push(activity);
  }
  return [...groups.values()].sort((first, second) => second.length - first.length);
}

/** How many activities get each verdict for a change, in the order of `VERDICTS`. */
export function verdictTotals(activities: readonly ActivityReport[], change: Change): number[] {
  return VERDICTS.map(
    (verdict) => activities.filter(({ changes }) => changes[change].verdict === verdict).length,
  );
}
