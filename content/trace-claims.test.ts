// What chapters say about a cell's Calls and State panels, which a scenario's own `expect` cannot reach.
import { expect, test } from 'vitest';
import { Session } from '../core/scenario/session.ts';
import { splitActions } from '../core/trace/actions.ts';
import { loadJob } from '../site/playground/build/scenarios.ts';

const APP = 'com.example.app';

function actionsOf(name, defaults = {}) {
  const { failure, devices } = new Session({ ...loadJob(`${name}.ts`), defaults }).run();
  expect(failure).toBeNull();
  return splitActions(devices[0].events);
}

const last = (method, name, defaults) =>
  actionsOf(name, defaults).findLast(({ action }) => action?.method === method).events;
const about = (events, topic) => events.filter((event) => event.topic === topic);
const transactions = (events) =>
  about(events, 'IApplicationThread.scheduleTransaction').flatMap(({ process, subject }) =>
    process === APP ? [subject] : [],
  );

test('a handled turn sends the app one transaction for the process, then one for the activity', () => {
  expect(transactions(last('rotate', 'transactions/two-items', { api: 34 }))).toEqual([
    'ConfigurationChangeItem',
    'ActivityConfigurationChangeItem',
  ]);
});

test('coming back takes one lifecycle item, and the executor finds the path', () => {
  const events = last('launch', 'transactions/come-back');
  expect(transactions(events).filter((items) => !items.startsWith('TopResumed'))).toEqual([
    'ResumeActivityItem',
  ]);
  const paths = about(events, 'lifecycle-path').filter(({ process }) => process === APP);
  expect(paths.map(({ details }) => details.outcome)).toEqual(['ON_RESTART, ON_START, ON_RESUME']);
});

test('both queued relaunch items are executed, and only one relaunches', () => {
  const events = actionsOf('transactions/queued').flatMap((action) => action.events);
  expect(about(events, 'ActivityRelaunchItem.execute')).toHaveLength(2);
  expect(about(events, 'ClientRelauncher.handleRelaunchActivityInner')).toHaveLength(1);
});

test('the bars draw within a frame or two, and the chart a second later', () => {
  const events = last('rotate', 'freeze/busy', { api: 22 });
  const told = about(events, 'SurfacePlacer.reportResized').at(-1);
  const showing = told.state.display.picture.windows.filter(({ visible }) => visible);
  expect(showing.map(({ drawState }) => drawState)).toEqual(['DRAW_PENDING', 'DRAW_PENDING', 'DRAW_PENDING']);
  const drawn = about(events, 'IWindowSession.finishDrawing').map(({ subject, time }) => [
    subject.endsWith('Bar'),
    time - told.time < 32,
  ]);
  expect(drawn).toEqual([
    [true, true],
    [true, true],
    [false, false],
  ]);
});

test('the configuration waits for the shell, which then plays and finishes the transition', () => {
  const steps = [
    'ITransitionPlayer.requestStartTransition',
    'IWindowOrganizerController.startTransition',
    'configuration-diff',
    'ITransitionPlayer.onTransitionReady',
    'IWindowOrganizerController.finishTransition',
  ];
  const topics = last('rotate', 'freeze/shell', { api: 34 }).map(({ topic }) => topic);
  expect(topics.filter((topic) => steps.includes(topic))).toEqual(steps);
});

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
