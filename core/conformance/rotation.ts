import { factsFor } from '../android/platform/facts.ts';
import type { Level } from '../android/platform/levels.ts';
import { DEVICE_MODELS, type ModelName, type Rotation } from '../android/platform/models.ts';
import type { ScreenOrientation } from '../android/res/screen-orientation.ts';
import { RotationPolicy } from '../android/wm/rotation-policy.ts';
import { type Tally, tally } from './tally.ts';

function checkRow(row: string, api: Level): string | null {
  const [, model, orientation, autoRotate, user, sensor, last, expected] = row.split(',');
  const policy = new RotationPolicy(factsFor(api), DEVICE_MODELS[model as ModelName].panel);
  const actual = policy.rotationForOrientation({
    orientation: orientation as ScreenOrientation,
    autoRotate: autoRotate === 'true',
    userRotation: Number(user) as Rotation,
    sensorRotation: sensor === '-1' ? null : (Number(sensor) as Rotation),
    lastRotation: Number(last) as Rotation,
  });
  return actual === Number(expected) ? null : `${row}: got ${actual}`;
}

/** Checks every row of data/rotation.csv, given as text, that Android answered at this level. */
export function checkRotation(csv: string, api: Level): Tally {
  const rows = csv.split(/\r?\n/).filter((row) => row.split(',', 1)[0].split(' ').includes(String(api)));
  return tally(rows.map((row) => checkRow(row, api)));
}
