import { expect, test } from 'vitest';
import { attempt, objection, use } from './attempts.ts';
import { about, last, traceOf } from './support.ts';

test('through a relaunch the record stays on top, and RESUMED', () => {
  const tops = last('rotate', 'relaunch/same-record').map(({ state }) => state.system.records[0]);
  expect([...new Set(tops.map(({ token, state }) => `${token} ${state}`))]).toEqual([
    `${tops[0].token} RESUMED`,
  ]);
});

test('of two relaunched activities, only the top one reports that it resumed', () => {
  const events = last('rotate', 'relaunch/underneath');
  expect(about(events, 'Activity.onResume')).toHaveLength(2);
  const top = events.at(-1).state.system.records[0].name;
  expect(about(events, 'IActivityClient.activityResumed').map(({ subject }) => subject)).toEqual([top]);
});

test.each([
  [10, 10, 'onSaveInstanceState onPause onStop'],
  [22, 10, 'onSaveInstanceState onPause onStop'],
  [37, 10, 'onSaveInstanceState onPause onStop'],
  [22, 22, 'onPause onSaveInstanceState onStop'],
  [37, 27, 'onPause onSaveInstanceState onStop'],
  [37, 28, 'onPause onStop onSaveInstanceState'],
])('on API %i with target %i, the teardown begins %s', (api, targetSdk, order) => {
  const methods = last('rotate', 'relaunch/order', { api, targetSdk }).map(({ topic }) => topic);
  const steps = methods.flatMap((topic) => /^Activity\.(onPause|onStop|onSave\w+)/.exec(topic)?.[1] ?? []);
  expect(steps.join(' ')).toBe(order);
});

test('the baton cell stops before the old instance has heard anything', () => {
  const events = last('rotate', 'relaunch/handover');
  const [stop] = about(events, 'ClientRelauncher.handleRelaunchActivity');
  expect(stop.id).toBeLessThan(about(events, 'Activity.onPause')[0].id);
});

test('the music starts behind the menu, while the system never has the game resumed', () => {
  const { output } = use('relaunch/underneath');
  expect(output.slice(-3)).toEqual(['Rotating the phone', 'Game: music on', 'Game: music off']);
  const states = last('rotate', 'relaunch/underneath').map(({ state }) => state.system.records[1].state);
  expect([...new Set(states)]).toEqual(['PAUSED']);
});

test.each([
  [10, 'destroyed'],
  [22, 'destroyed'],
  [29, 'relaunched after the pause'],
  [34, 'relaunched after the pause'],
  [36, 'relaunched at once'],
])('on API %i, a pausing activity is %s', (api, fate) => {
  const events = traceOf('relaunch/mid-pause', { api }).filter(({ subject }) => subject === 'Slow');
  const [relaunch] = about(events, 'ActivityRelauncher.relaunchActivity');
  const [paused] = about(events, 'IActivityClient.activityPaused');
  const when = relaunch?.id > paused.id ? 'after the pause' : 'at once';
  expect(relaunch ? `relaunched ${when}` : 'destroyed').toBe(fate);
});

test('isChangingConfigurations survives a turn, but not a discarded instance', () => {
  const upload = 'relaunch/upload';
  expect(objection(upload, attempt(upload, 'wrong'))).toContain('Don’t keep activities');
});
