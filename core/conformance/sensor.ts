import type { Level } from '../android/platform/levels.ts';
import { WindowOrientationListener } from '../android/sensor/window-orientation-listener.ts';
import type { MotionSample } from '../scenario/protocol.ts';
import { type Tally, tally } from './tally.ts';

type Report = readonly [sampleIndex: number, rotation: number];

/** An entry of data/sensor.json: samples, and what Android's own listener reported at each level. */
export interface SensorStream {
  readonly id: string;
  readonly samples: readonly MotionSample[];
  readonly expect: Partial<Record<Level, readonly Report[]>>;
}

/** The display follows every report at once, except upside down, as when the data was recorded. */
function reportsFor(samples: readonly MotionSample[], api: Level): Report[] {
  const listener = new WindowOrientationListener({ api });
  return samples.flatMap((sample, index): Report[] => {
    const rotation = listener.onSensorChanged(...sample);
    if (rotation === null) return [];
    if (rotation !== 2) listener.setCurrentRotation(rotation);
    return [[index, rotation]];
  });
}

/** Checks every stream that has an answer for this level, sample for sample. */
export function checkSensor(streams: readonly SensorStream[], api: Level): Tally {
  const covered = streams.filter((stream) => stream.expect[api]);
  return tally(
    covered.map(({ id, samples, expect }) => {
      const [expected, actual] = [expect[api], reportsFor(samples, api)].map((list) => JSON.stringify(list));
      return actual === expected ? null : `${id}: expected ${expected}, got ${actual}`;
    }),
  );
}
