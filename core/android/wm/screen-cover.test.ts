import { Activity, Device, SystemClock } from 'android';
import { describe, expect, test } from 'vitest';
import { reportOf } from '../../scenario/device/remote.ts';
import { A, decisions, HANDLES_TURNS, lastEvents, running } from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

const slow = (ms) =>
  class Slow extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      if (saved) SystemClock.sleep(ms);
    }
  };

const held = (event) => event.state.display.cover?.animation === null;

function heldFor(phone) {
  const covered = lastEvents(phone).filter(held);
  return covered.at(-1).time - covered[0].time;
}

describe.each(LEVELS)('API %i', (api) => {
  test('the whole relaunch happens behind a screenshot of the old picture', () => {
    const phone = running(api, { activities: [A] });
    phone.rotate(90);
    const callbacks = lastEvents(phone).filter((event) => event.kind === 'callback');
    expect(callbacks.length).toBeGreaterThan(0);
    for (const { state } of callbacks) {
      expect(state.display.cover).toMatchObject({
        style: api < 34 ? 'freeze' : 'transition',
        screenshot: { rotation: 0 },
      });
    }
    expect(reportOf(phone).state.display.cover).toBeNull();
  });

  test('every window, the bars included, has drawn again before the reveal', () => {
    const phone = running(api, { activities: [{ class: A, configChanges: HANDLES_TURNS }] });
    phone.rotate(90);
    const events = lastEvents(phone);
    const reveal = events.findLastIndex(held);
    const drawn = events.slice(0, reveal).filter(({ topic }) => topic === 'IWindowSession.finishDrawing');
    expect(drawn.map(({ subject }) => subject)).toEqual([
      'A#1',
      'StatusBar',
      ...(api === 10 ? [] : ['NavigationBar']),
    ]);
  });

  test('a slow app holds the screen until it has drawn', () => {
    const phone = running(api, { activities: [slow(900)] });
    phone.rotate(90);
    expect(heldFor(phone)).toBeGreaterThan(900);
    expect(heldFor(phone)).toBeLessThan(1000);
    expect(phone.logcat()).not.toContain('timeout');
  });

  test('a second turn during the first ends at the latest reading', () => {
    const phone = running(api, { activities: [slow(1500)] });
    phone.rotate(0, { settle: false, delay: 900 });
    phone.rotate(90);
    expect(
      decisions(phone, 'rotation-choice')
        .filter(({ outcome }) => outcome === 'turn')
        .map(({ to }) => to),
    ).toEqual([90, 0]);
    expect(decisions(phone, 'rotation-deferred').length > 0).toBe(api >= 29);
    expect([phone.rotation, reportOf(phone).state.display.cover]).toEqual([0, null]);
  });
});

test.each([
  [10, 5000, 'App freeze timeout expired.'],
  [22, 5000, 'App freeze timeout expired.'],
  [29, 2000, 'App freeze timeout expired.'],
  [34, 2000, 'Sync group 1 timeout'],
])('a very slow app is given up on: API %i after %i ms', (api, timeout, line) => {
  const phone = running(api, { activities: [slow(8000)] });
  phone.rotate(90);
  expect(Math.abs(heldFor(phone) - timeout)).toBeLessThan(20);
  expect(phone.logcat()).toContain(line);
});

test('a kept activity that is slow runs into the window timeout', () => {
  class Kept extends Activity {
    onConfigurationChanged(config) {
      super.onConfigurationChanged(config);
      SystemClock.sleep(4000);
    }
  }
  const phone = running(22, { activities: [{ class: Kept, configChanges: HANDLES_TURNS }] });
  phone.rotate(90);
  expect(phone.logcat()).toMatch(
    /Window freeze timeout expired\.[\s\S]*Screen frozen for \+2s0ms due to Window\{Kept#1\}/,
  );
});

test.each([18, 22, 29])('the log of API %i blames the window that drew last', (api) => {
  class Kept extends Activity {
    onConfigurationChanged(config) {
      super.onConfigurationChanged(config);
      SystemClock.sleep(500);
    }
  }
  const phone = running(api, { activities: [{ class: Kept, configChanges: HANDLES_TURNS }] });
  phone.rotate(90);
  expect(phone.logcat()).toMatch(/Screen frozen for \+5\d\dms due to Window\{Kept#1\}/);
});

test('a transition waits for the system bars when a foldable opens, but not in a rotation', () => {
  const phone = new Device({ api: 34, model: 'foldable' });
  const waitedFor = () =>
    decisions(phone, 'transition-sync')
      .map(({ waitingFor }) => waitingFor)
      .join();
  phone.install({ activities: [A] });
  phone.launch(A);
  phone.unfold();
  expect(waitedFor()).toContain('StatusBar');
  phone.rotate(90);
  expect(waitedFor()).toMatch(/\bA\b/);
  expect(waitedFor()).not.toContain('StatusBar');
});

test('on API 22 a turn waits for the animation of the one before', () => {
  const phone = running(22, { activities: [slow(300)] });
  phone.rotate(0, { settle: false, delay: 450 });
  phone.rotate(90);
  expect(decisions(phone, 'rotation-deferred')).toContainEqual({ outcome: 'deferred', animating: true });
  expect(phone.rotation).toBe(0);
});
