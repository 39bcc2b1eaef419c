import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LEVELS } from '../../android/platform/levels.ts';
import { reportOf } from '../../scenario/device/remote.ts';
import { Trace } from '../../trace/trace.ts';
import { plans } from './arbitraries.ts';
import { ALWAYS, WITHOUT_RACES } from './invariants.ts';
import { World } from './world.ts';

const runs = Number(process.env.PROPERTY_RUNS ?? 40);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

/** Plays a plan, calling `whenIdle` after each step that settled and at the end. */
function play(plan, whenIdle = () => {}) {
  const world = new World(plan);
  for (const [step, pause] of [...plan.steps, [['advance', 0], 'idle']]) {
    world.play(step, pause);
    if (pause === 'idle') whenIdle(world);
  }
  return world;
}

const holds = (invariants) => (world) =>
  expect(invariants.flatMap((invariant) => invariant(world))).toEqual([]);

afterEach(() => vi.restoreAllMocks());

describe.each(LEVELS)('whatever happens on API %i', { timeout: 1500 * runs }, (api) => {
  const forAll = (racing, share, test) =>
    fc.assert(
      fc.property(plans(api, racing), (plan) => void test(plan)),
      { seed: seed + api, numRuns: Math.ceil(runs * share) },
    );

  it('keeps every invariant, one step at a time', async () => {
    await forAll(false, 1, (plan) => play(plan, holds(WITHOUT_RACES)));
  });

  it('recovers from steps that race', async () => {
    await forAll(true, 1, (plan) => play(plan, holds(ALWAYS)));
  });

  it('writes the same trace for the same input', async () => {
    const traceOf = (plan) =>
      JSON.stringify(reportOf(play(plan).phone).events.map(({ state, ...event }) => event));
    await forAll(true, 0.1, (plan) => expect(traceOf(plan)).toBe(traceOf(plan)));
  });

  it('never reports a stale state', async () => {
    const start = vi.spyOn(Trace.prototype, 'start');
    const isFresh = (world) => {
      const [sources] = start.mock.lastCall;
      for (const [slice, read] of Object.entries(sources)) expect(world.state[slice]).toEqual(read());
    };
    await forAll(true, 0.25, (plan) => play(plan, isFresh));
  });
});

it('recovers when a touch that waited for the thaw finds no window', () => {
  const handles = { configChanges: 'orientation|screenSize|screenLayout|smallestScreenSize' };
  const steps = [
    [['unfold'], 0],
    [['type'], 0],
    [['recreate', 0], 'idle'],
  ];
  const slowness = { callback: 'onStart', ms: 600 };
  play({ api: 29, model: 'foldable', targetSdk: 29, activities: [handles], slowness, steps }, holds(ALWAYS));
});
