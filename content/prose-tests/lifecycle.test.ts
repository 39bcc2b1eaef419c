import { expect, test } from 'vitest';
import { attempt, edited, objection, use } from './attempts.ts';
import { about, last } from './support.ts';

const inOrder = (events, steps) => events.map(({ topic }) => topic).filter((topic) => steps.includes(topic));

test('after a kill, the new instance is handed saved state', () => {
  const press = [{ type: 'home' }, { type: 'killProcess' }, { type: 'launch' }];
  const { events } = use('lifecycle/comings-and-goings', { press }).devices[0];
  expect(about(events, 'Activity.onCreate').map(({ details }) => details.savedState)).toEqual([true]);
});

test.each([22, 37])('on %i, A stops only once B has been added, has drawn and is idle', (api) => {
  const steps = [
    'Activity.onResume',
    'IWindowSession.addToDisplay',
    'IWindowSession.finishDrawing',
    'IActivityClient.activityIdle',
    'Activity.onStop',
  ];
  expect(inOrder(last('tap', 'lifecycle/launch-path', { api }), steps)).toEqual(steps);
});

test('the launch takes the route of the diagram, with two calls of resumeTopActivity', () => {
  const route = [
    ['Instrumentation.execStartActivity', 'main'],
    ['IActivityClient.startActivity', 'binder'],
    ['ActivityStack.resumeTopActivity', 'binder'],
    ['PauseActivityItem.execute', 'main'],
    ['IActivityClient.activityPaused', 'binder'],
    ['ActivityStack.resumeTopActivity', 'binder'],
    ['ActivityLauncher.realStartActivity', 'binder'],
    ['LaunchActivityItem.execute', 'main'],
    ['ActivityStartup.handleLaunchActivity', 'main'],
  ];
  const taken = last('tap', 'lifecycle/launch-path')
    .filter(({ topic }) => route.some(([step]) => step === topic))
    .map(({ topic, thread }) => [topic, thread]);
  expect(taken).toEqual(route);
});

test.each([29, 34, 36, 37])('on %i, every order of the handover is a transaction', (api) => {
  const orders = last('tap', 'lifecycle/launch-path', { api })
    .filter(({ className }) => className === 'IApplicationThread')
    .map(({ method }) => method);
  expect([...new Set(orders)]).toEqual(['scheduleTransaction']);
});

test('on 22, the launch has a call of its own', () => {
  const events = last('tap', 'lifecycle/launch-path', { api: 22 });
  expect(about(events, 'IApplicationThread.scheduleLaunchActivity')).toHaveLength(1);
});

test('the system gives up on a slow pause after 500 ms', () => {
  const events = last('onActivity', 'lifecycle/slow-pause');
  const timeout = events.find(({ kind, details }) => kind === 'log' && /pause timeout/.test(details.message));
  expect(timeout.time - about(events, 'pause-handshake')[0].time).toBe(500);
});

test('the camera is in use, and moving only the release fails on a quick return', () => {
  expect(use('lifecycle/camera').devices[0].state.system.crash.message).toContain('Camera is in use');
  expect(objection('lifecycle/camera', attempt('lifecycle/camera', 'wrong-2'))).toContain(
    'returning at once',
  );
});

test('onResume and onPause pass the check too', () => {
  const code = edited('lifecycle/camera').replaceAll('onStart', 'onResume').replaceAll('onStop', 'onPause');
  expect(objection('lifecycle/camera', code)).toBeNull();
});
