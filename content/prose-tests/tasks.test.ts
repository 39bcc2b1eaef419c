import { expect, test } from 'vitest';
import { attempt, edited, objection, use } from './attempts.ts';
import { about, last, traceOf } from './support.ts';

const printed = (report) => report.output;
const callbacks = (events) => events.filter(({ kind }) => kind === 'callback').map(({ method }) => method);

test.each([
  ['standard', 'Inbox > Message > Message > Profile > Message'],
  ['singleTop', 'Inbox > Message > Profile > Message'],
  ['singleTask', 'Inbox > Message'],
  ['singleInstance', 'Message  |  Inbox > Profile'],
])('the table of launch modes is right about %s', (mode, tasks) => {
  const report = use('tasks/launch-modes', {
    code: edited('tasks/launch-modes', ["'standard'", `'${mode}'`]),
  });
  expect([report.failure, printed(report).at(-1)]).toEqual([null, tasks]);
});

test('SINGLE_TOP keeps the instance that CLEAR_TOP would replace', () => {
  const code = edited('tasks/clear-top', ['CLEAR_TOP', 'CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP']);
  const seen = callbacks(use('tasks/clear-top', { code }).devices[0].events);
  expect(seen.filter((method) => /onCreate|onNewIntent/.test(method))).toEqual([
    'onCreate',
    'onCreate',
    'onNewIntent',
  ]);
});

test('setIntent lasts through a rotation, and not through process death', () => {
  expect(printed(use('tasks/which-intent'))).toEqual([
    'After a rotation: shop://item/2',
    'After process death: shop://item/1',
  ]);
  expect(objection('tasks/wrong-chat', attempt('tasks/wrong-chat', 'wrong-2'))).toContain('process death');
});

test('a swipe finishes and then kills, and a force stop gives no callbacks', () => {
  const swipe = last('removeFromRecents', 'tasks/recents');
  expect([callbacks(swipe).at(-1), about(swipe, 'kill-for-removed-task')[0].details.outcome]).toEqual([
    'onDestroy',
    'kill',
  ]);
  expect(callbacks(use('tasks/recents', { press: [{ type: 'forceStop' }] }).devices[0].events)).toEqual([]);
});

test('a rotation detaches the old instance without taking its focus', () => {
  const { events } = use('tasks/focus', { press: [{ type: 'rotate', degrees: 90 }] }).devices[0];
  expect(callbacks(events).filter((method) => /Window|Destroy|Resume/.test(method))).toEqual([
    'onDestroy',
    'onDetachedFromWindow',
    'onResume',
    'onAttachedToWindow',
    'onWindowFocusChanged',
  ]);
});

test.each([
  [22, 2],
  [29, 0],
  [37, 0],
])('on API %i the lock screen recreates a landscape activity %i times', (api, times) => {
  expect(
    callbacks(traceOf('tasks/lock-screen', { api })).filter((method) => method === 'onDestroy'),
  ).toHaveLength(times);
});

test('on Android 5.1 the hidden keyguard is resized when the display rotates back', () => {
  expect(about(last('unlock', 'tasks/lock-screen', { api: 22 }), 'keyguard-config')).toHaveLength(1);
});
