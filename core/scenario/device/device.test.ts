import { Activity, Device, Handler, Log, SystemClock } from 'android';
import { expect, test } from 'vitest';
import { A, B, running } from '../test-support.ts';
import { withDefaults } from './defaults.ts';
import { reportOf } from './remote.ts';

const install = (app) => () => new Device().install(app);
const on = (act) => () => act(running(34, { activities: [A, B] }));

test.each([
  [() => new Device({ api: 30 }), 'Unknown API level 30. Use one of 10, 18, 22, 29, 34, 36, 37.'],
  [() => new Device({ model: 'Tablet' }), 'Did you mean "tablet"?'],
  [() => new Device({ apii: 22 }), 'Unknown Device option "apii". Did you mean "api"?'],
  [install({ activities: [] }), 'at least one activity'],
  [
    install({ activities: [{ class: A, configChanges: 'screensize' }] }),
    'Unknown configChanges flag "screensize". Did you mean "screenSize"?',
  ],
  [install({ activities: [{ class: A, configchanges: 'locale' }] }), 'Did you mean "configChanges"?'],
  [install({ activities: [{ class: A, screenOrientation: 'landscpe' }] }), 'Did you mean "landscape"?'],
  [install({ activities: [{ class: Date }] }), 'a class that extends Activity, but got Date'],
  [install({ activities: [A, A] }), 'A is declared twice'],
  [install({ targetSdk: '34', activities: [A] }), 'targetSdk needs a whole number'],
  [() => new Device().launch(A), 'A is not an installed activity'],
  [on((phone) => phone.rotate(45)), 'Unknown rotation 45. Use one of 0, 90, 180, 270.'],
  [on((phone) => phone.rotate(90, { setle: false })), 'Did you mean "settle"?'],
  [on((phone) => phone.advance(-1)), 'advance needs a number of milliseconds'],
  [on((phone) => phone.setAutoRotate('off')), 'setAutoRotate needs true or false, but got "off".'],
  [on((phone) => phone.setFontScale(0)), 'a number above 0'],
  [on((phone) => phone.move([[10, 0, 9.8]])), 'move needs samples'],
  [on((phone) => phone.fold()), 'Only a foldable folds'],
  [on((phone) => phone.onActivity(B, () => {})), 'B has no live instance'],
  [on((phone) => phone.onActivity(A, () => phone.home())), 'phone.home is something that the user does'],
  [
    () => running(10, { activities: [A] }).onActivity(A, (a) => a.recreate()),
    'recreate() was added in API 11',
  ],
  [() => Log.d('tag', 'outside'), 'needs a running app'],
  [() => new A().finish(), 'A is not attached to an app yet'],
])('a wrong call is refused with its cause (%#)', (call, message) => {
  expect(call).toThrow(message);
});

test('what a scenario leaves out comes from the defaults', () => {
  withDefaults(
    { api: 22, targetSdk: 12, model: 'tablet' },
    () => {},
    () => {
      const device = new Device();
      device.install({ activities: [A] });
      expect(reportOf(device)).toMatchObject({ api: 22, targetSdk: 12, model: 'tablet' });
      expect(new Device({ api: 34 }).api).toBe(34);
    },
  );
});

test('an app’s delayed message fires only when its time comes', () => {
  const phone = running(37, { activities: [A] });
  const times = [];
  const posted = phone.onActivity(A, () => {
    new Handler().postDelayed(() => times.push(SystemClock.uptimeMillis()), 5000);
    return SystemClock.uptimeMillis();
  });
  phone.rotate(90);
  expect(times).toEqual([]);
  phone.advance(5000);
  expect(times).toEqual([posted + 5000]);
});

test('settle: false returns before the app has reacted', () => {
  const phone = running(37, { activities: [A] });
  phone.home({ settle: false });
  expect(phone.callbacks()).toEqual([]);
  phone.advance(0);
  expect(phone.callbacks(A)).toEqual(['onPause', 'onStop', 'onSaveInstanceState']);
});

test('an activity’s own fields never collide with the framework’s', () => {
  class Greedy extends Activity {
    state = 'mine';
  }
  for (const name of [
    'window',
    'thread',
    'token',
    'intent',
    'resources',
    'handler',
    'called',
    'finished',
    'record',
  ]) {
    Greedy.prototype[name] = 'mine';
  }
  const phone = running(37, { activities: [Greedy] });
  phone.rotate(90);
  expect([phone.crash, phone.onActivity(Greedy, (a) => [a.state, a.token])]).toEqual([
    null,
    ['mine', 'mine'],
  ]);
});
