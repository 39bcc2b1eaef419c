import { describe, expect, test } from 'vitest';
import { Accelerometer, gravityFromAngles } from './accelerometer.ts';

const near = (vector) => vector.map((value) => expect.closeTo(value, 1));
const UPRIGHT = { beta: 90, gamma: 0 };

test.each([
  ['flat', 0, 0, [0, 0, 9.81]],
  ['upright', 90, 37, [0, 9.81, 0]],
  ['leaning back', 45, 0, [0, 6.93, 6.93]],
  ['right edge up', 0, -90, [9.81, 0, 0]],
  ['left edge up', 0, 89.9, [-9.81, 0, 0]],
  ['upside down', -90, 0, [0, -9.81, 0]],
  ['face down', -180, 0, [0, 0, -9.81]],
  ['just before gamma wraps', 60, -89.9, [4.9, 8.49, 0]],
  ['just after gamma wraps', 120, 89.9, [4.9, 8.49, 0]],
])('angles become a vector: %s', (_, beta, gamma, vector) => {
  expect(gravityFromAngles(beta, gamma)).toEqual(near(vector));
});

test('nulls are no reading, and do not spoil the last one', () => {
  const accelerometer = new Accelerometer();
  expect(accelerometer.onOrientation({ beta: null, gamma: null })).toBe(false);
  expect(accelerometer.onMotion({ x: null, y: null, z: null }, 0)).toBe(false);
  expect(accelerometer.read(0)).toBeNull();
  accelerometer.onOrientation(UPRIGHT);
  accelerometer.onOrientation({ beta: Number.NaN, gamma: 0 });
  expect(accelerometer.read(60_000)).toEqual(near([0, 9.81, 0]));
});

describe.each([
  ['Android', 1],
  ['iOS', -1],
])('with the sign of %s', (_, sign) => {
  const feel = (accelerometer, y, count) => {
    for (let i = 0; i < count; i++) accelerometer.onMotion({ x: 0, y: sign * y, z: 0 }, 0);
  };
  const upright = () => {
    const accelerometer = new Accelerometer();
    accelerometer.onOrientation(UPRIGHT);
    return accelerometer;
  };

  test('shaking is felt once the sign is settled, and cannot unsettle it', () => {
    const accelerometer = upright();
    feel(accelerometer, 9.7, 5);
    feel(accelerometer, -9.8, 20);
    feel(accelerometer, 25, 1);
    expect(accelerometer.read(0)).toEqual(near([0, 25, 0]));
  });

  test('until then, the angles are used', () => {
    const accelerometer = upright();
    for (const y of [25, 9.8, -9.8, -20, -9.8, 9.8, 25]) feel(accelerometer, y, 2);
    expect(accelerometer.read(0)).toEqual(near([0, 9.81, 0]));
  });

  test('when motion events stop, the angles take over again', () => {
    const accelerometer = upright();
    feel(accelerometer, 9.8, 5);
    accelerometer.onOrientation({ beta: 0, gamma: -90 });
    expect(accelerometer.read(1000)).toEqual(near([9.81, 0, 0]));
  });
});

test('motion alone is enough, once the angles are overdue or have come empty', () => {
  const [silent, empty] = [new Accelerometer(), new Accelerometer()];
  empty.onOrientation({ beta: null, gamma: null });
  for (const accelerometer of [silent, empty]) accelerometer.onMotion({ x: 9.8, y: 0, z: 0 }, 0);
  expect([silent.read(0), silent.read(1000), empty.read(0)]).toEqual([null, [9.8, 0, 0], [9.8, 0, 0]]);
});
