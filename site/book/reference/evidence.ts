import { readFileSync } from 'node:fs';
import { LEVELS, type Level } from '../../../core/android/platform/levels.ts';
import { checkConfigurationDiff } from '../../../core/conformance/configuration-diff.ts';
import { BASES, checkLifecycle, type LifecycleCase } from '../../../core/conformance/lifecycle.ts';
import { checkLifecyclePaths } from '../../../core/conformance/lifecycle-paths.ts';
import { checkRotation } from '../../../core/conformance/rotation.ts';
import { checkSensor } from '../../../core/conformance/sensor.ts';
import type { Tally } from '../../../core/conformance/tally.ts';

export type Source = (typeof BASES)[number] | 'sensor' | 'rotation' | 'paths' | 'diff';

export interface Evidence extends Tally {
  readonly source: Source;
  /** The levels that it has cases for. */
  readonly levels: readonly Level[];
}

const read = (name: string): string => readFileSync(`core/conformance/data/${name}`, 'utf8');

/** Cases that hold an answer for several levels, narrowed to one. */
function at<T extends { expect: Record<string, unknown> }>(cases: readonly T[], api: Level): T[] {
  return cases
    .filter(({ expect }) => api in expect)
    .map((each) => ({ ...each, expect: { [api]: each.expect[api] } }));
}

function gather(source: Source, check: (api: Level) => Tally): Evidence {
  const tallies = LEVELS.map(check);
  return {
    source,
    levels: LEVELS.filter((_, index) => tallies[index].total > 0),
    passed: tallies.reduce((sum, { passed }) => sum + passed, 0),
    total: tallies.reduce((sum, { total }) => sum + total, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}

function runConformance(): Evidence[] {
  const lifecycle: LifecycleCase[] = JSON.parse(read('lifecycle.json'));
  const [streams, paths, diffs] = ['sensor', 'lifecycle-paths', 'configuration-diff'].map((name) =>
    JSON.parse(read(`${name}.json`)),
  );
  const rotations = read('rotation.csv');
  return [
    gather('sensor', (api) => checkSensor(streams, api)),
    gather('rotation', (api) => checkRotation(rotations, api)),
    gather('paths', (api) => checkLifecyclePaths(at(paths, api))),
    gather('diff', (api) => checkConfigurationDiff(at(diffs, api))),
    ...BASES.map((basis) =>
      gather(basis, (api) =>
        checkLifecycle(lifecycle.filter((each) => each.basis === basis && each.api === api)),
      ),
    ),
  ];
}

let results: readonly Evidence[] | undefined;

/** Runs all the conformance data through the simulator, once for all languages. */
export function evidence(): readonly Evidence[] {
  results ??= runConformance();
  return results;
}
