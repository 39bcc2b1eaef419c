import { describe, expect, test } from 'vitest';
import { Activity, Device, SystemClock } from '../../index.ts';
import { LEVELS } from '../platform/levels.ts';

/** Launches an activity with one method replaced, and turns the phone. */
function turnWith(api, method, body, manifest = {}) {
  class Main extends Activity {
    [method](...args) {
      return body(() => super[method](...args));
    }
  }
  const phone = new Device({ api });
  phone.install({ package: 'app', activities: [{ class: Main, ...manifest }] });
  phone.launch(Main);
  phone.rotate(90);
  return phone;
}

describe.each(LEVELS)('API %i', (api) => {
  test.each([
    'onCreate',
    'onStart',
    'onPostCreate',
    'onResume',
    'onPostResume',
    'onPause',
    'onStop',
    'onDestroy',
  ])('%s must call super', (method) => {
    expect(turnWith(api, method, () => {}).crash).toMatchObject({
      name: 'SuperNotCalledException',
      message: `Activity {app/app.Main} did not call through to super.${method}()`,
    });
  });

  test('onConfigurationChanged must call super', () => {
    const configChanges = api === 10 ? 'orientation' : 'orientation|screenSize';
    const { crash } = turnWith(api, 'onConfigurationChanged', () => {}, { configChanges });
    expect(crash.message).toMatch(
      /^Activity \S*Main did not call through to super.onConfigurationChanged\(\)$/,
    );
  });

  test.each([
    ['onCreate', 'start activity ComponentInfo'],
    ['onResume', 'resume activity '],
    ['onPause', 'pause activity '],
    ['onStop', 'stop activity '],
    ['onRetainNonConfigurationInstance', 'retain activity '],
    ['onDestroy', 'destroy activity '],
  ])('what %s throws is wrapped', (method, what) => {
    const { crash } = turnWith(api, method, () => {
      throw new Error('oops');
    });
    expect(crash).toMatchObject({
      name: 'RuntimeException',
      message: `Unable to ${what}{app/app.Main}: Error: oops`,
    });
    expect(crash.cause.message).toBe('oops');
  });
});

describe.each([10, 18, 22, 29])('a slow relaunch on API %i', (api) => {
  const slowly = (inherited) => {
    inherited();
    SystemClock.sleep(6000);
  };

  test('runs into the freeze timeouts', () => {
    const log = turnWith(api, 'onDestroy', slowly).logcat();
    expect(log).toContain('Window freeze timeout expired.');
    expect(log).toContain('App freeze timeout expired.');
    expect(/Screen frozen for .+ due to /.test(log)).toBe(api >= 18);
  });
});

test.each(LEVELS)('a slow onPause runs into the pause timeout on API %i', (api) => {
  const phone = turnWith(api, 'onPause', (inherited) => {
    inherited();
    SystemClock.sleep(600);
  });
  phone.home();
  expect(phone.logcat()).toContain('Activity pause timeout for ');
});
