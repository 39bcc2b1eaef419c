import { expect, test } from 'vitest';
import { measureSlowdown } from './slowdown.ts';

test.each([
  ['an idle machine', [0.1], 1],
  ['a clock of whole milliseconds', [0, 0, 0, 1], 1],
  ['a brief interruption', [...Array(20).fill(1), 3], 1],
  ['half of a core', [1, 1, 1, 1, 4], 2],
  ['next to nothing', [1, 30], 3],
])('the slowdown with %s', (_, steps, slowdown) => {
  let [now, reads] = [0, 0];
  const clock = () => {
    now += steps.at((reads++ - 1) % steps.length);
    return now;
  };
  expect(measureSlowdown(clock)).toBe(slowdown);
});
