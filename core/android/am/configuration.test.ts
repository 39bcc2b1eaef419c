import {
  Activity,
  ActivityInfo,
  ActivityManagerNative,
  Application,
  BroadcastReceiver,
  ContentProvider,
  Intent,
  IntentFilter,
  Service,
  SystemClock,
  TextView,
} from 'android';
import { describe, expect, test } from 'vitest';
import {
  A,
  B,
  decisions,
  HANDLES_TURNS,
  lastEvents,
  running,
  start,
  T,
} from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

class App extends Application {
  onConfigurationChanged() {}
}
class Local extends Service {}
class Remote extends Service {}
class Provider extends ContentProvider {}

const count = (phone, name) => phone.callbacks().filter((called) => called === name).length;

describe.each(LEVELS)('API %i', (api) => {
  test('every component of every process hears of a change once, in its level’s order', () => {
    const phone = running(api, {
      application: App,
      activities: [{ class: A, configChanges: HANDLES_TURNS }],
      services: [Local, { class: Remote, process: ':remote' }],
      providers: [Provider],
    });
    phone.onActivity(A, (a) => [Local, Remote].map((service) => a.startService(new Intent(a, service))));
    phone.rotate(90);
    const heard = (process) =>
      lastEvents(phone).flatMap((event) =>
        event.kind === 'callback' && event.process === process ? [event.className] : [],
      );
    const order =
      api === 10 ? 'A Local Provider App' : api < 29 ? 'App A Local Provider' : 'App Local Provider A';
    expect(heard('com.example.app').join(' ')).toBe(order);
    expect(heard('com.example.app:remote').sort()).toEqual(['App', 'Remote']);
  });

  test('the broadcast reaches a registered receiver', () => {
    class Receiver extends BroadcastReceiver {}
    const phone = running(api, { activities: [A] });
    phone.onActivity(A, (a) =>
      a
        .getApplicationContext()
        .registerReceiver(new Receiver(), new IntentFilter(Intent.ACTION_CONFIGURATION_CHANGED)),
    );
    phone.rotate(90);
    expect(phone.callbacks(Receiver)).toEqual(['onReceive']);
  });

  test('two queued changes make one relaunch, with the newest configuration and both sets of bits', () => {
    let bits = 0;
    class Noting extends Activity {
      onDestroy() {
        super.onDestroy();
        bits = this.getChangingConfigurations();
      }
    }
    const phone = running(api, { application: App, activities: [Noting] });
    phone.setFontScale(1.3, { settle: false });
    phone.setLocale('fr-FR');
    expect([count(phone, 'Noting.onCreate'), count(phone, 'App.onConfigurationChanged')]).toEqual([1, 1]);
    expect(bits & ActivityInfo.CONFIG_FONT_SCALE && bits & ActivityInfo.CONFIG_LOCALE).toBeTruthy();
    expect(phone.onActivity(Noting, (a) => a.getResources().getConfiguration())).toMatchObject({
      fontScale: 1.3,
      locale: 'fr-FR',
    });
  });

  test('two queued changes that are handled make one callback', () => {
    const phone = running(api, { activities: [{ class: A, configChanges: 'fontScale' }] });
    phone.setFontScale(1.15, { settle: false });
    phone.setFontScale(1.3);
    expect(phone.callbacks(A)).toEqual(['onConfigurationChanged']);
  });

  test('a stopped activity that handles the change hears of it once, on its return', () => {
    const phone = running(api, { activities: [{ class: A, configChanges: HANDLES_TURNS }, B] });
    start(phone, A, B);
    phone.rotate(90);
    expect(phone.callbacks(A)).toEqual([]);
    phone.back();
    expect(phone.callbacks(A)).toEqual(['onConfigurationChanged', 'onRestart', 'onStart', 'onResume']);
  });

  test('a relaunch inflates the other layout, and a kept activity keeps its own', () => {
    class Inflating extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        this.setContentView('main');
      }
    }
    const layout = (text) => ({ main: () => new TextView({ id: 'which', text }) });
    const resources = { layout: layout('tall'), 'layout-land': layout('wide') };
    for (const [configChanges, text] of [
      ['', 'wide'],
      [HANDLES_TURNS, 'tall'],
    ]) {
      const phone = running(api, { resources, activities: [{ class: Inflating, configChanges }] });
      phone.rotate(90);
      expect(phone.text('which')).toBe(text);
    }
  });

  test('an app may not set the configuration', () => {
    const phone = running(api, { activities: [A] });
    phone.onActivity(A, () => ActivityManagerNative.getDefault().updateConfiguration(phone.configuration));
    expect(phone.crash).toMatchObject({
      name: 'SecurityException',
      message: expect.stringContaining('CHANGE_CONFIGURATION'),
    });
  });
});

test.each([
  [22, 'destroy after pause', false],
  [34, 'relaunch after pause', true],
  [37, 'relaunch at once', true],
])('a change during PAUSING on API %i: %s', (api, outcome, restored) => {
  class Slow extends Activity {
    onPause() {
      super.onPause();
      SystemClock.sleep(200);
    }
  }
  const phone = running(api, { activities: [Slow, { class: T, translucent: true }] });
  phone.setFontScale(1.3, { settle: false, delay: 100 });
  start(phone, Slow, T);
  expect(decisions(phone, 'change-while-pausing')).toEqual([{ outcome }]);
  expect(count(phone, 'Slow.onCreate')).toBe(1);
  expect(phone.callbacks(Slow).includes('onRestoreInstanceState')).toBe(restored);
  expect(phone.callbacks(Slow).at(-1)).toBe('onPause');
});

test.each([29, 34, 37])(
  'on API %i "orientation" alone is enough until a resource depends on the width',
  (api) => {
    const activities = [{ class: A, configChanges: 'orientation' }];
    const plain = running(api, { activities });
    plain.rotate(90);
    expect(plain.callbacks(A)).toEqual(['onConfigurationChanged']);
    const sized = running(api, { activities, resources: { 'values-w600dp': { columns: 2 } } });
    sized.rotate(90);
    expect(decisions(sized, 'relaunch-or-keep')).toMatchObject([
      { outcome: 'relaunch', unhandled: 'screenSize' },
    ]);
  },
);

test.each([
  [36, {}, 'onDestroy'],
  [36, { configChanges: 'keyboard|keyboardHidden' }, 'onDestroy'],
  [36, { configChanges: 'keyboard|keyboardHidden|navigation' }, 'onConfigurationChanged'],
  [37, {}, 'onConfigurationChanged'],
  [37, { recreateOnConfigChanges: 'keyboard' }, 'onDestroy'],
])('a keyboard on API %i with %j gives %s', (api, attributes, callback) => {
  const phone = running(api, { activities: [{ class: A, ...attributes }] });
  phone.setKeyboardAttached(true);
  expect(phone.callbacks(A)).toContain(callback);
});

test.each([
  [29, 1, 0],
  [34, 0, 1],
])('a cached process on API %i hears %i now and %i on its return', (api, now, later) => {
  const phone = running(api, { application: App, activities: [{ class: A, configChanges: 'fontScale' }] });
  phone.install({ activities: [B] });
  phone.launch(B);
  phone.home();
  phone.setFontScale(1.3);
  expect(phone.callbacks(App)).toHaveLength(now);
  phone.launch(A);
  expect(phone.callbacks(App)).toHaveLength(later);
});
