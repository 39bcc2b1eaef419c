import { LEVELS } from '@core/android/platform/levels.ts';
import { turnsDuring } from '@core/android/sensor/replay.ts';
import { Session } from '@core/scenario/runner/session.ts';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import code from '../../../content/scenarios/tilt/lab.ts?raw';
import { Viewer } from '../../inspector/viewer/viewer.ts';
import { stopTilting } from '../sensors/active-tilt.ts';
import { Lab } from './lab.ts';
import { durationOf, LONGEST_RECORDING, scenarioOf } from './recording.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  stopTilting();
  vi.useRealTimers();
});

/** The lab over a real simulated device, with no sandbox between them. */
function bench(api = 37) {
  const viewer = new Viewer();
  let session = null;
  const run = async (level) => {
    session = new Session({ file: 'lab.ts', code, defaults: { api: level } });
    viewer.load(session.run().devices[0]);
  };
  run(api);
  const lab = new Lab(viewer, async (action) =>
    viewer.append(session.act(0, action).devices[0], { streamed: true }),
  );
  lab.watch();
  const hold = (angle, tilt, ms) => {
    lab.motion.hold({ angle, tilt });
    return vi.advanceTimersByTimeAsync(ms);
  };
  return { viewer, lab, run, hold, degrees: () => viewer.state.value.display.picture.rotation * 90 };
}

test('the hand turns the device, sees the turn through, and lets go', async () => {
  const { lab, viewer, hold, degrees } = bench();
  await hold(80, 20, 5000);
  expect(degrees()).toBe(90);
  expect(viewer.state.value.display.cover).toBeNull();
  expect(viewer.report.value.time - lab.history.value.at(-1).time).toBeLessThan(66);
  expect(lab.history.value.at(-1).time).toBeLessThanOrEqual(viewer.report.value.time);
  expect(lab.motion.pose.value).toBeNull();
  expect(vi.getTimerCount()).toBe(0);
});

test('a shake holds a turn back until it is over, without flipping the body', async () => {
  const { lab, viewer, degrees } = bench();
  const bodyAngles = new Set();
  lab.motion.shake({ angle: 90, tilt: 0 });
  viewer.state.subscribe((state) => bodyAngles.add(Math.round(state.sensor.bodyAngle)));
  await vi.advanceTimersByTimeAsync(1400);
  expect(viewer.state.value.sensor.reading.withheld).toBe('accelerating');
  expect(degrees()).toBe(0);
  await vi.advanceTimersByTimeAsync(2000);
  expect(degrees()).toBe(90);
  expect([...bodyAngles]).toEqual([90]);
});

test.each(LEVELS)('API %i: the table, the replay and the exported scenario agree', async (api) => {
  const { lab, run, hold, degrees } = bench();
  await hold(270, 0, 4000);
  lab.record();
  for (const angle of [310, 0, 40, 63]) await hold(angle, 10, 1000);
  lab.stopRecording();
  const recording = lab.recording.value;

  // 63 degrees is past API 10's threshold, but short of the later judge's.
  const expected = api === 10 ? [0, 90] : [0];
  expect(turnsDuring(recording.samples, recording.start, api).map(({ rotation }) => rotation * 90)).toEqual(
    expected,
  );

  await lab.replay(() => run(api));
  expect(degrees()).toBe(270);
  await vi.advanceTimersByTimeAsync(6000);
  expect([degrees(), lab.replaying.value]).toEqual([expected.at(-1), false]);

  const exported = new Session({ file: 'movement.ts', code: scenarioOf(recording), defaults: { api } }).run();
  expect(exported).toMatchObject({
    failure: null,
    output: [`The display ends at ${expected.at(-1)} degrees.`],
  });
});

test('a recording ends at its limit or with its run, and an empty one replaces nothing', async () => {
  const { lab, run, hold } = bench();
  lab.record();
  for (let i = 0; i < 35; i++) await hold(i, 0, 2000);
  expect(lab.recorded.value).toBeNull();
  expect(durationOf(lab.recording.value)).toBe(LONGEST_RECORDING + 1000);
  expect(lab.history.value.length).toBeLessThan(700);

  lab.record();
  await hold(90, 0, 500);
  await run(22);
  const short = lab.recording.value;
  expect(durationOf(short)).toBeLessThan(2000);

  lab.record();
  lab.stopRecording();
  expect(lab.recording.value).toBe(short);
});

test('an unsteady hand adds nothing to the trace', async () => {
  const { viewer, hold } = bench();
  await hold(0, 20, 2000);
  const before = viewer.events.value.length;
  for (let i = 0; i < 300; i++) await hold(3 * Math.sin(i), 20 + 3 * Math.cos(i), 100);
  expect(viewer.events.value.length).toBe(before);
});
