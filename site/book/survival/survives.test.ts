import { expect, test } from 'vitest';
import { PLACES, survivorsOf } from './survives.ts';

const SAVED = ['bundle', 'view', 'handle', 'saveable', 'disk'];

test.each([
  ['home', PLACES],
  ['rotate', ['retained', 'retain', 'viewModel', 'application', ...SAVED]],
  ['discard', ['application', ...SAVED]],
  ['kill', SAVED],
  ['finish', ['application', 'disk']],
  ['swipe', ['disk']],
  ['forceStop', ['disk']],
])('what is left after %s', (trigger, places) => {
  expect(survivorsOf(trigger)).toEqual(places);
});
