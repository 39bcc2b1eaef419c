import { expect, it } from 'vitest';
import cases from './data/lifecycle-paths.json' with { type: 'json' };
import { checkLifecyclePaths } from './lifecycle-paths.ts';

it('takes the path that Android takes between any two states', () => {
  expect(checkLifecyclePaths(cases)).toEqual({ passed: 128, total: 128, failures: [] });
});

it('names a pair that disagrees', () => {
  const { failures } = checkLifecyclePaths([{ start: 'ON_START', finish: 'ON_STOP', expect: { 34: null } }]);
  expect(failures).toEqual(['ON_START to ON_STOP on API 34: expected null, got ["ON_STOP"]']);
});
