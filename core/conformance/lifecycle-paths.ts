import { getLifecyclePath, type LifecycleState } from '../android/app/transactions/lifecycle-path.ts';
import { IllegalArgumentException } from '../android/os/throwable.ts';
import { factsFor } from '../android/platform/facts.ts';
import type { Level } from '../android/platform/levels.ts';
import { type Tally, tally } from './tally.ts';

/** An entry of data/lifecycle-paths.json. `null` stands for a pair that Android rejects. */
export interface PathCase {
  readonly start: LifecycleState;
  readonly finish: LifecycleState;
  readonly expect: Readonly<Record<string, readonly LifecycleState[] | null>>;
}

function pathOrNull({ start, finish }: PathCase, api: Level): LifecycleState[] | null {
  try {
    return getLifecyclePath(start, finish, factsFor(api));
  } catch (error) {
    if (error instanceof IllegalArgumentException) return null;
    throw error;
  }
}

export function checkLifecyclePaths(cases: readonly PathCase[]): Tally {
  return tally(
    cases.flatMap((pair) =>
      Object.entries(pair.expect).map(([api, path]) => {
        const [expected, actual] = [path, pathOrNull(pair, Number(api) as Level)].map((it) =>
          JSON.stringify(it),
        );
        const id = `${pair.start} to ${pair.finish} on API ${api}`;
        return actual === expected ? null : `${id}: expected ${expected}, got ${actual}`;
      }),
    ),
  );
}
