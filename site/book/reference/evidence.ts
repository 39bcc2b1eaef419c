import { readFileSync } from 'node:fs';
import { LEVELS, type Level } from '../../../core/android/platform/levels.ts';
import { checkConfigurationDiff } from '../../../core/conformance/configuration-diff.ts';
import { BASES, checkLifecycle, type LifecycleCase } from '../../../core/conformance/lifecycle.ts';
import { checkLifecyclePaths } from '../../../core/conformance/lifecycle-paths.ts';
import { checkRotation } from '../../../core/conformance/rotation.ts';
import {
  AREAS,
  type Area,
  EVIDENCE,
  runCase,
  type ScenarioCase,
  scenarioCases,
} from '../../../core/conformance/scenario-cases.ts';
import { checkSensor } from '../../../core/conformance/sensor.ts';
import { type Tally, tally } from '../../../core/conformance/tally.ts';

/** How much the evidence is worth. `executed` is the result of running Android's own code. */
export type EvidenceKind = 'executed' | ScenarioCase['evidence'];
export type Subject = 'sensor' | 'rotation' | 'paths' | 'diff' | 'callbacks' | Area;

export interface Evidence extends Tally {
  readonly kind: EvidenceKind;
  readonly subject: Subject;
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

function gather(kind: EvidenceKind, subject: Subject, check: (api: Level) => Tally): Evidence {
  const tallies = LEVELS.map(check);
  return {
    kind,
    subject,
    levels: LEVELS.filter((_, index) => tallies[index].total > 0),
    passed: tallies.reduce((sum, { passed }) => sum + passed, 0),
    total: tallies.reduce((sum, { total }) => sum + total, 0),
    failures: tallies.flatMap(({ failures }) => failures),
  };
}

function runScenarioCases(): Evidence[] {
  const cases = scenarioCases();
  return EVIDENCE.flatMap((kind) =>
    AREAS.map((area) => {
      const results = cases.filter((each) => each.evidence === kind && each.area === area).map(runCase);
      const levels = LEVELS.filter((api) => results.some((result) => result.levels.includes(api)));
      return { kind, subject: area, levels, ...tally(results.map(({ failure }) => failure)) };
    }),
  ).filter(({ total }) => total > 0);
}

function runConformance(): Evidence[] {
  const lifecycle: LifecycleCase[] = JSON.parse(read('lifecycle.json'));
  const [streams, paths, diffs] = ['sensor', 'lifecycle-paths', 'configuration-diff'].map((name) =>
    JSON.parse(read(`${name}.json`)),
  );
  const rotations = read('rotation.csv');
  return [
    gather('executed', 'sensor', (api) => checkSensor(streams, api)),
    gather('executed', 'rotation', (api) => checkRotation(rotations, api)),
    gather('executed', 'paths', (api) => checkLifecyclePaths(at(paths, api))),
    gather('executed', 'diff', (api) => checkConfigurationDiff(at(diffs, api))),
    ...BASES.map((basis) =>
      gather(basis === 'source-reading' ? 'model-labelled' : basis, 'callbacks', (api) =>
        checkLifecycle(lifecycle.filter((each) => each.basis === basis && each.api === api)),
      ),
    ),
  ];
}

let results: readonly Evidence[] | undefined;

/** Runs all the conformance data through the simulator, once for all languages. */
export function evidence(): readonly Evidence[] {
  results ??= [...runConformance(), ...runScenarioCases()];
  return results;
}
