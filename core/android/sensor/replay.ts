import { factsFor } from '../platform/facts.ts';
import type { Level } from '../platform/levels.ts';
import type { Rotation } from '../platform/models.ts';
import { gravityAt } from './geometry.ts';
import { createJudge } from './judges.ts';

/** How long the device is taken to have been held still beforehand, in milliseconds. */
const LEAD_IN = 2000;

/** Milliseconds from the start of the movement, then the accelerometer's x, y and z in m/s². */
export type MotionSample = readonly [ms: number, x: number, y: number, z: number];

export interface Turn {
  readonly ms: number;
  readonly rotation: Rotation;
}

/**
 * The turns that a level's judge asks for during a movement that begins at rest in `start`. Each sample
 * holds until the next. The display follows as a phone's does for an ordinary app: to all but upside down.
 */
export function turnsDuring(samples: readonly MotionSample[], start: Rotation, api: Level): Turn[] {
  const facts = factsFor(api);
  const judge = createJudge(facts);
  const turns: Turn[] = [];
  const end = samples.at(-1)?.[0] ?? 0;
  let up = gravityAt(start * 90);
  let next = 0;
  judge.currentRotation = start;
  for (let ms = -LEAD_IN; ms <= end; ms += facts.sensorPeriod) {
    for (; next < samples.length && samples[next][0] < ms; next++) {
      up = [samples[next][1], samples[next][2], samples[next][3]];
    }
    const rotation = judge.onSensorChanged(ms, up);
    if (ms <= 0 || rotation === null || rotation === 2 || rotation === judge.currentRotation) continue;
    judge.currentRotation = rotation;
    turns.push({ ms, rotation });
  }
  return turns;
}
