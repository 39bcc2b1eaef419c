import { expect, test } from 'vitest';
import { PLACES, survivorsOf } from './survives.ts';

const SAVED = ['bundle', 'view', 'handle', 'saveable'];

test.each([
  ['home', PLACES],
  ['rotate', ['retained', 'retain', 'viewModel', 'application', ...SAVED]],
  ['discard', ['application', ...SAVED]],
  ['kill', SAVED],
  ['finish', ['application']],
])('what is left after %s', (trigger, places) => {
  expect(survivorsOf(trigger)).toEqual(places);
});
