import { type Facts, factsFor } from '../platform/facts.ts';
import type { Level } from '../platform/levels.ts';
import { AccelSensorJudge } from './accel-sensor-judge.ts';
import type { JudgeLimits, OrientationJudge } from './judge.ts';
import { ThresholdJudge } from './threshold-judge.ts';

export function createJudge(facts: Facts): OrientationJudge {
  return facts.sensorFiltersVector ? new AccelSensorJudge(facts) : new ThresholdJudge(facts);
}

/** A level's limits for an ordinary app, as data to draw. */
export function limitsFor(api: Level): JudgeLimits {
  return createJudge(factsFor(api)).limits;
}
