import { expect, test } from 'vitest';
import { attempt, edited, objection, onScreen, use } from './attempts.ts';
import { about, last, traceOf } from './support.ts';

const subjects = (events, topic) => about(events, topic).map(({ subject }) => subject);

test('the turn relaunches Message, and Back relaunches Inbox', () => {
  expect(subjects(last('rotate', 'visible-activities/late'), 'Activity.onCreate')).toEqual(['Message#2']);
  expect(subjects(last('back', 'visible-activities/late'), 'Activity.onCreate')).toEqual(['Inbox#2']);
});

test('configChanges on the sheet does not protect the photo', () => {
  const handled = "translucent: true, configChanges: 'orientation|screenSize'";
  const code = edited('visible-activities/walk', ['translucent: true', handled]);
  const { events } = use('visible-activities/walk', { code }).devices[0];
  expect(subjects(events, 'Activity.onDestroy')).toEqual(['Photo#1']);
});

test.each([
  [10, true],
  [18, false],
])('on API %i, Photo waits for the new Share to go idle: %s', (api, waits) => {
  const events = last('rotate', 'visible-activities/walk', { api });
  const photo = about(events, 'relaunch-or-keep').find(({ subject }) => subject === 'Photo');
  expect(photo.id > about(events, 'IActivityClient.activityIdle')[0].id).toBe(waits);
});

test.each([
  [22, ['Inbox#2']],
  [29, []],
])('on API %i, a change behind a dark screen destroys %j', (api, destroyed) => {
  const press = [{ type: 'screenOff' }, { type: 'setFontScale', scale: 1.3 }] as const;
  const { events } = use('visible-activities/late', { press, defaults: { api } }).devices[0];
  expect(subjects(events, 'Activity.onDestroy').filter((name) => name.startsWith('Inbox'))).toEqual(
    destroyed,
  );
});

test('the returning inbox is only destroyed, and the message goes last', () => {
  const events = last('back', 'visible-activities/returning').filter(({ kind }) => kind === 'callback');
  const old = events.filter(({ subject }) => subject === 'Inbox#1').map(({ method }) => method);
  expect(old.filter((method) => !method.startsWith('onRetain'))).toEqual(['onDestroy']);
  expect(subjects(events, 'Activity.onDestroy')).toEqual(['Inbox#1', 'Message#2']);
  expect(about(events, 'Activity.onDestroy')[1].id).toBeGreaterThan(
    about(events, 'Activity.onResume').at(-1).id,
  );
});

test('turning there and back relaunches Message twice, and Inbox never', () => {
  const created = subjects(traceOf('visible-activities/undone'), 'Activity.onCreate');
  expect(created.filter((name) => /^(Inbox|Message)/.test(name)).join(' ')).toBe(
    'Inbox#1 Message#1 Message#2 Message#3',
  );
});

test('the two phones print their counts', () => {
  expect(use('visible-activities/forced').output).toEqual([
    'Under an opaque pad: 0 relaunches',
    'Under a translucent pad: 2 relaunches',
  ]);
});

test.each([
  [29, 'portrait'],
  [37, 'landscape'],
])(
  'on API %i Form is checked while the display is %s and Video is alive, and nothing differs',
  (api, display) => {
    const events = traceOf('visible-activities/back-upright', { api });
    const stop = about(events, 'GlobalConfiguration.ensureVisibilityAndConfig').at(-1);
    const check = about(events, 'ActivityRelauncher.ensureActivityConfiguration').find(
      ({ id }) => id > stop.id,
    );
    expect([check.subject, check.state.system.configuration.orientation]).toEqual(['Form', display]);
    expect(check.id).toBeLessThan(about(events, 'Activity.onDestroy').at(-1).id);
    expect(about(events, 'relaunch-or-keep').filter(({ id }) => id > stop.id)).toEqual([]);
  },
);

test('the result goes to a new instance, and the manifest cannot save the name from a kill', () => {
  const receipt = 'visible-activities/receipt';
  const report = use(receipt);
  expect(onScreen(report)).toContain('Attached null');
  expect(subjects(report.devices[0].events, 'Activity.onActivityResult')).toEqual(['Expense#2']);
  expect(use(receipt, { code: attempt(receipt, 'wrong') }).failure).toBeNull();
  expect(objection(receipt, attempt(receipt, 'wrong-2'))).toContain('process was killed');
});
