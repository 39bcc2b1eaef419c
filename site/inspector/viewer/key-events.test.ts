import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { action, callback, eventsOf, HELD, stateWith } from '../test-support.ts';
import { KeyEvents } from './key-events.ts';

const covered = { state: stateWith({ cover: HELD }) };

test('keyEvents are the first event, what a reader did or wrote, and the edges of a screenshot', () => {
  const events = eventsOf([
    {},
    {},
    action('rotate'),
    covered,
    covered,
    {},
    {},
    callback('A', 'b'),
    { kind: 'log' },
  ]);
  expect(new KeyEvents().of(events).map(({ id }) => id)).toEqual([0, 2, 3, 5, 7, 8]);
});

test('reading a trace bit by bit, as it grows, loses its start or is replaced, is like reading it anew', () => {
  const part = fc.constantFrom({}, covered, action('tap'), callback('A', 'b'));
  const trace = fc.array(part, { minLength: 30, maxLength: 30 }).map((parts) => eventsOf(parts));
  const step = fc.record({ run: fc.nat(1), drop: fc.nat(4), add: fc.nat(6) });
  fc.assert(
    fc.property(fc.tuple(trace, trace), fc.array(step), (runs, steps) => {
      const keyEvents = new KeyEvents();
      let [from, to] = [0, 0];
      for (const { run, drop, add } of steps) {
        [from, to] = [from + drop, to + add];
        const events = runs[run].slice(from, to);
        expect(keyEvents.of(events)).toEqual(new KeyEvents().of(events));
      }
    }),
    { seed: 1 },
  );
});
