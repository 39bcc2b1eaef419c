import { expect } from 'android';
import { relaunches } from '../../scenarios/visible-activities/forced.ts';

for (const api of [10, 18, 22, 29, 34, 36, 37] as const) {
  expect(relaunches(false, { api })).toBe(0);
  expect(relaunches(true, { api })).toBe(2);
}
