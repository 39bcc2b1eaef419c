import { expect, test } from 'vitest';
import { APP, about, last, traceOf } from './support.ts';

const transactions = (events) =>
  about(events, 'IApplicationThread.scheduleTransaction').flatMap(({ process, subject }) =>
    process === APP ? [subject] : [],
  );

test('a handled turn sends the app one transaction for the process, then one for the activity', () => {
  expect(transactions(last('rotate', 'transactions/two-items'))).toEqual([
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
  const events = traceOf('transactions/queued');
  expect(about(events, 'ActivityRelaunchItem.execute')).toHaveLength(2);
  expect(about(events, 'ClientRelauncher.handleRelaunchActivityInner')).toHaveLength(1);
  const prepared = about(events, 'ClientRelauncher.prepareRelaunchActivity');
  expect(prepared.map(({ thread }) => thread === 'main')).toEqual([false, false]);
});

test('without configChanges, a relaunch item travels in place of the second', () => {
  expect(transactions(last('rotate', 'freeze/shell', { api: 34 }))).toEqual([
    'ConfigurationChangeItem',
    'ActivityRelaunchItem + ResumeActivityItem',
  ]);
});

test.each([
  [22, 'ActivityManagerService.updateConfigurationLocked'],
  [29, 'ActivityTaskManagerService.updateDisplayOverrideConfigurationLocked'],
  [34, 'DisplayContent.updateDisplayOverrideConfigurationLocked'],
])('on API %i the check of the activity comes from %s', (api, caller) => {
  const events = last('rotate', 'transactions/two-items', { api });
  const callers = [];
  for (let [event] = about(events, 'relaunch-or-keep'); event; event = events[event.parent - events[0].id]) {
    callers.push(`${event.className}.${event.method}`);
  }
  expect(callers).toContain(caller);
});

test('of the steps on the way back, only the last is reported', () => {
  const events = last('launch', 'transactions/come-back');
  const [restart] = about(events, 'Activity.onRestart').filter(({ process }) => process === APP);
  const [report] = events.filter(({ id, topic }) => id > restart.id && topic.startsWith('IActivityClient.'));
  expect([report.topic, report.subject]).toEqual(['IActivityClient.activityResumed', 'Main']);
});

test('the result and the resume share a transaction', () => {
  expect(transactions(last('back', 'transactions/result', { api: 34 }))).toContain(
    'ActivityResultItem + ResumeActivityItem',
  );
});

test.each(['two-items', 'come-back', 'queued'])(
  '%s has the same callbacks on Android 5.1, and no items',
  (name) => {
    const [old, recent] = [22, 34].map((api) => traceOf(`transactions/${name}`, { api }));
    const callbacks = (events) => events.filter(({ kind }) => kind === 'callback').map(({ topic }) => topic);
    expect(transactions(old)).toEqual([]);
    expect(callbacks(old).sort()).toEqual(callbacks(recent).sort());
  },
);

test('the photo that is dropped on Android 10 is sent on 14', () => {
  const order = about(last('back', 'transactions/attach', { api: 34 }), 'Activity.onActivityResult');
  expect(
    order.map(({ state }) => state.apps.find(({ process }) => process === APP).activities[0].state),
  ).toEqual(['ON_START']);
});
