import { describe, expect, test } from 'vitest';
import { gravityAt } from './geometry.ts';
import { WindowOrientationListener } from './window-orientation-listener.ts';

/** Holds a pose for `count` samples, 66 ms apart, and returns what was reported. */
function hold(listener, vector, count = 30) {
  const start = listener.reading?.time ?? 0;
  return Array.from({ length: count }, (_, i) =>
    listener.onSensorChanged(start + 66 * (i + 1), ...vector),
  ).filter((rotation) => rotation !== null);
}

describe.each([18, 22, 29, 34, 37])('API %i', (api) => {
  test.each([
    ['a sample of exactly zero', 5, [0, 0, 0]],
    ['time running backwards', -5, gravityAt(0)],
    ['a gap of more than a second', 1001, gravityAt(0)],
  ])('%s makes it start afresh', (_, elapsed, vector) => {
    const listener = new WindowOrientationListener({ api });
    expect(hold(listener, gravityAt(0))).toEqual([0]);
    expect(listener.onSensorChanged(listener.reading.time + elapsed, ...vector)).toBeNull();
    expect(listener.reading).toMatchObject({ proposed: null, withheld: 'starting', filtered: vector });
    expect(hold(listener, gravityAt(0))).toEqual([0]);
  });

  test('a repeated timestamp moves nothing', () => {
    const listener = new WindowOrientationListener({ api });
    hold(listener, gravityAt(0));
    listener.onSensorChanged(listener.reading.time, ...gravityAt(90));
    expect(listener.reading).toMatchObject({ angle: 0, proposed: 0 });
  });

  test.each([
    ['flat', gravityAt(90, 88)],
    ['tilted', gravityAt(90, 68)],
    ['hysteresis', gravityAt(50)],
    ['accelerating', [15, 0, 0]],
    ['weak', [0.5, 0, 0]],
    [api === 18 ? 'tilted' : 'overhead', gravityAt(90, -50)],
  ])('says that it holds back because it is %s', (withheld, vector) => {
    const listener = new WindowOrientationListener({ api });
    expect(hold(listener, vector)).toEqual([]);
    expect(listener.reading.withheld).toBe(withheld);
  });
});

describe('API 10', () => {
  const allowing180 = () => {
    const listener = new WindowOrientationListener({ api: 10 });
    listener.setAllow180Rotation(true);
    return listener;
  };

  test('ignores a zero sample and keeps its rotation', () => {
    const listener = new WindowOrientationListener({ api: 10 });
    hold(listener, gravityAt(90));
    expect(hold(listener, [0, 0, 0])).toEqual([]);
    expect(listener.reading).toMatchObject({ proposed: 1, withheld: 'weak' });
  });

  test('goes all the way round once 180 is allowed', () => {
    const listener = allowing180();
    expect([90, 180, 270, 0].flatMap((degrees) => hold(listener, gravityAt(degrees)))).toEqual([1, 2, 3, 0]);
  });

  test('enters 180 only within 40 degrees of vertical', () => {
    const listener = allowing180();
    hold(listener, gravityAt(90));
    expect(hold(listener, gravityAt(180, 45))).toEqual([]);
    expect(hold(listener, gravityAt(180, 35))).toEqual([2]);
  });

  test('leaves 180 for 0 when it is no longer allowed', () => {
    const listener = allowing180();
    for (const degrees of [90, 180]) hold(listener, gravityAt(degrees));
    listener.setAllow180Rotation(false);
    expect(hold(listener, gravityAt(180), 1)).toEqual([0]);
  });
});

test('refuses what is not a level, a sample or a rotation', () => {
  const listener = new WindowOrientationListener();
  expect(() => new WindowOrientationListener({ api: 33 })).toThrow('Unknown API level 33. Use one of 10, 18');
  expect(() => new WindowOrientationListener(34)).toThrow('{ api: 34 }');
  expect(() => listener.onSensorChanged(0, Number.NaN, 1)).toThrow('got 0, NaN, 1, undefined');
  expect(() => listener.setCurrentRotation(90)).toThrow('Use one of 0, 1, 2, 3');
});
