import { expect, test } from 'vitest';
import { HELD, PICTURE } from '../test-support.ts';
import { nearestAngle, proportions, swingOf } from './geometry.ts';

test.each([
  [0, 270, -90],
  [270, 0, 360],
  [-90, 180, -180],
  [720, 90, 810],
  [90, Number.NaN, 90],
])('the body at %d turns to %d by way of %d', (from, target, angle) => {
  expect(nearestAngle(from, target)).toBe(angle);
});

test('a held screenshot stays as it was, whatever the new rotation', () => {
  expect(swingOf(HELD, 1, 5000)).toEqual({ angle: 0, progress: 0 });
});

test('the animation swings the short way to the new rotation', () => {
  const cover = {
    ...HELD,
    screenshot: { ...PICTURE, rotation: 3 },
    animation: { start: 100, duration: 200 },
  };
  expect([100, 200, 300, 900].map((time) => swingOf(cover, 0, time).angle)).toEqual([270, 315, 360, 360]);
});

test('a panel of nonsense size still fits its square', () => {
  expect(proportions(1280, 800)).toEqual({ across: 1, down: 0.625 });
  expect(proportions('1;color:red', Infinity)).toEqual({ across: 0.05, down: 1 });
});
