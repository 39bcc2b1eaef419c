import { expect, it } from 'vitest';
import { checkConfigurationDiff } from './configuration-diff.ts';
import cases from './data/configuration-diff.json' with { type: 'json' };

it('diffs configurations as Android does', () => {
  expect(checkConfigurationDiff(cases)).toEqual({ passed: 84, total: 84, failures: [] });
});

it('names a case that disagrees', () => {
  const { failures } = checkConfigurationDiff([{ ...cases[0], expect: { 34: ['locale'] } }]);
  expect(failures).toEqual(['same on API 34: expected "locale", got ""']);
});
