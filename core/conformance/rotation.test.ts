import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkRotation } from './rotation.ts';

const csv = readFileSync(new URL('data/rotation.csv', import.meta.url), 'utf8');

test.each([
  [10, 912],
  [18, 3200],
  [22, 3200],
  [29, 3200],
  [34, 3200],
])('API %i picks the rotation that Android picked in all %i cases', (api, total) => {
  expect(checkRotation(csv, api)).toEqual({ passed: total, total, failures: [] });
});

test('a different rotation is a failure', () => {
  expect(checkRotation('34,phone,portrait,true,0,1,0,1', 34).passed).toBe(0);
});
