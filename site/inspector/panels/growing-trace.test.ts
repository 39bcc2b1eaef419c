import { Session } from '@core/scenario/runner/session.ts';
import { callTree } from '@core/trace/call-tree.ts';
import { sequenceSteps } from '@core/trace/sequence-steps.ts';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { operandsOf } from '../operands.ts';
import { action, callback, eventsOf } from '../test-support.ts';
import { KeyEvents } from '../viewer/key-events.ts';
import { DEPTHS, GrowingOutline, outline } from './calls/outline.ts';
import { episodesOf, latestOfNote } from './sequence/episodes.ts';
import { lifelinesOf, openingStep } from './sequence/lifelines.ts';

function traceOf(steps, { activity = '', api = 37, targetSdk = api } = {}) {
  const code = `import { Activity, Device } from 'android';
class Main extends Activity {}
const phone = new Device({ api: ${api} });
phone.install({ targetSdk: ${targetSdk}, activities: [{ class: Main, ${activity} }] });
phone.launch(Main);
${steps}`;
  return new Session({ file: 'main.ts', code }).run().devices[0].events;
}

const TURNS = traceOf('phone.rotate(90); phone.home(); phone.launch(Main); phone.rotate(0);');
const summary = (lines) => lines.map(({ row, times }) => `${row.event.id} ${row.depth} ${row.hop} ${times}`);

test('Calls outlines a growing trace as if it had read the whole, and starts anew for another', () => {
  const other = traceOf('phone.back();');
  const lengths = fc.array(fc.nat(TURNS.length), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(...DEPTHS), lengths, (depth, cuts) => {
      const folds = { depth, chosen: new Map() };
      const growing = new GrowingOutline(folds);
      for (const events of [...cuts.sort((a, b) => a - b).map((cut) => TURNS.slice(0, cut)), TURNS, other])
        expect(summary(growing.of(events))).toEqual(summary(outline(callTree(events), folds)));
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('Calls lets go of the lines that the trace has dropped, and keeps the others as they are', () => {
  const growing = new GrowingOutline({ depth: 'calls', chosen: new Map() });
  const before = growing.of(TURNS.slice(0, -20));
  const kept = before.find(({ row }) => row.event.id >= TURNS[100].id);
  expect(growing.of(TURNS.slice(100))[0]).toBe(kept);
});

test('Sequence draws a live tilt one turn at a time', () => {
  const proposal = { kind: 'decision', topic: 'sensor-proposal', details: { outcome: 'propose' } };
  const turn = [proposal, callback('A', 'onPause')];
  const events = eventsOf([action('rotate'), ...turn, action('move'), ...turn, ...turn, proposal]);
  const episodes = episodesOf(new KeyEvents().of(events));
  expect(episodes.map(({ start }) => start.id)).toEqual([0, 3, 4, 6, 8]);
  expect(latestOfNote(episodes)).toBe(3);
});

test('Sequence opens just before the app’s first callback, past the sensor’s samples', () => {
  const turn = TURNS.slice(TURNS.findLastIndex(({ kind }) => kind === 'action'));
  const steps = sequenceSteps(turn, 'messages');
  const opening = steps.slice(openingStep(steps, turn)).slice(0, 2);
  expect(opening.at(-1).label).toMatch(/^on[A-Z]/);
  expect(opening.map(({ label }) => label).join()).not.toContain('onSensorChanged');
  expect(lifelinesOf(steps).parties.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Main#2', 'Main#3']),
  );
});

test('Why tells what the manifest declared from what Android handles by default', () => {
  const operands = (choices) =>
    Object.fromEntries(
      operandsOf(
        traceOf('phone.rotate(90);', choices).findLast(({ topic }) => topic === 'relaunch-or-keep').details,
      ),
    );
  expect(operands({})).toEqual({ changed: 'orientation', declared: 'none', unhandled: 'orientation' });
  expect(operands({ activity: "configChanges: 'orientation'", api: 22, targetSdk: 12 })).toEqual({
    changed: 'orientation|screenSize',
    declared: 'orientation',
    byDefault: 'screenSize',
    unhandled: 'none',
  });
});
