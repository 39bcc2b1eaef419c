import { Activity, ActivityInfo, Application, Context } from 'android';
import { describe, expect, test } from 'vitest';
import { RESIZABILITY_OPT_OUT } from '../../scenario/device/package-parser.ts';
import { reportOf } from '../../scenario/device/remote.ts';
import { A, B, lastEvents, running, start, T } from '../../scenario/test-support.ts';
import { LEVELS } from '../platform/levels.ts';

describe.each(LEVELS)('API %i', (api) => {
  test('a manifest orientation turns the display before the instance exists', () => {
    class App extends Application {
      onConfigurationChanged() {}
    }
    const phone = running(api, {
      application: App,
      activities: [A, { class: B, screenOrientation: 'landscape' }],
    });
    start(phone, A, B);
    expect(phone.rotation).toBe(90);
    expect(phone.callbacks(B)).toEqual(['onCreate', 'onStart', 'onResume']);
    expect(phone.callbacks(App)).toEqual(['onConfigurationChanged']);
    expect(phone.callbacks(A)).not.toContain('onDestroy');
  });

  test('a translucent activity that asks for landscape relaunches the one below, there and back', () => {
    const phone = running(api, {
      activities: [A, { class: T, translucent: true, screenOrientation: 'landscape' }],
    });
    start(phone, A, T);
    expect(phone.callbacks(A).filter((name) => name === 'onCreate')).toHaveLength(1);
    phone.back();
    expect(phone.rotation).toBe(0);
    expect(phone.callbacks(A).filter((name) => name === 'onCreate')).toHaveLength(1);
  });

  test('a translucent activity with no request leaves the say to the one below', () => {
    const phone = running(api, {
      activities: [
        { class: A, screenOrientation: 'portrait' },
        { class: T, translucent: true },
      ],
    });
    start(phone, A, T);
    phone.rotate(90);
    expect(phone.rotation).toBe(0);
  });

  test('setRequestedOrientation turns the display, and handing it back follows the sensor again', () => {
    const phone = running(api, { activities: [A] });
    phone.onActivity(A, (a) => a.setRequestedOrientation(ActivityInfo.SCREEN_ORIENTATION_LANDSCAPE));
    expect([phone.rotation, phone.onActivity(A, (a) => a.getRequestedOrientation())]).toEqual([90, 0]);
    phone.onActivity(A, (a) => a.setRequestedOrientation('unspecified'));
    expect(phone.rotation).toBe(0);
  });

  test('with auto-rotate off only a sensor orientation follows the hand', () => {
    const phone = running(api, { activities: [A, { class: B, screenOrientation: 'sensor' }] });
    phone.setAutoRotate(false);
    phone.rotate(90);
    expect(phone.rotation).toBe(0);
    start(phone, A, B);
    expect(phone.rotation).toBe(90);
    phone.back();
    expect(phone.rotation).toBe(0);
    phone.setAutoRotate(true);
    expect(phone.rotation).toBe(90);
  });

  test('the sensor is off with the screen, and catches up afterwards', () => {
    const phone = running(api, { activities: [A] });
    phone.screenOff();
    phone.rotate(90);
    expect([phone.rotation, reportOf(phone).state.sensor.listening]).toEqual([0, false]);
    phone.screenOn();
    expect(phone.rotation).toBe(90);
  });

  test('the home screen of a phone stays upright, and of a tablet turns', () => {
    for (const [model, rotation] of [
      ['phone', 0],
      ['tablet', 90],
    ]) {
      const device = running(api, { activities: [A] }, model);
      device.home();
      device.rotate(90);
      expect(device.rotation).toBe(rotation);
    }
  });

  test('unfolding is a change of size', () => {
    const device = running(
      api,
      { activities: [A], resources: { 'values-large': { wide: true } } },
      'foldable',
    );
    const folded = device.configuration;
    device.unfold();
    expect(device.callbacks(A)).toContain('onCreate');
    expect(device.configuration.diff(folded) & ActivityInfo.CONFIG_SCREEN_LAYOUT).not.toBe(0);
    device.fold();
    expect(device.configuration.diff(folded)).toBe(0);
  });
});

test.each([
  [10, 90],
  [18, 0],
  [22, 0],
  [29, 90],
  [37, 90],
])('"behind" over a covered landscape activity on API %i ends at %i', (api, rotation) => {
  const phone = running(api, {
    activities: [
      { class: A, screenOrientation: 'landscape' },
      { class: B, screenOrientation: 'behind' },
    ],
  });
  start(phone, A, B);
  expect(phone.rotation).toBe(rotation);
});

test.each([
  [10, 0],
  [18, 90],
  [37, 90],
])('a user lock at 90 on API %i gives %i', (api, rotation) => {
  const phone = running(api, { activities: [A] });
  phone.setUserRotation(90);
  phone.setAutoRotate(false);
  expect(phone.rotation).toBe(rotation);
});

test.each([18, 34, 37])('only a DisplayListener hears of a half turn on API %i', (api) => {
  const seen = [];
  class Listening extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      const onDisplayChanged = () => seen.push(this.getDisplay().getRotation());
      this.getSystemService(Context.DISPLAY_SERVICE).registerDisplayListener({ onDisplayChanged }, null);
    }
  }
  const phone = running(api, { activities: [{ class: Listening, screenOrientation: 'sensorLandscape' }] });
  seen.length = 0;
  phone.rotate(270);
  expect(seen).toEqual([3]);
  expect(phone.callbacks()).toEqual(['DisplayListener.onDisplayChanged']);
});

describe('the large-screen rule', () => {
  const optOut = { properties: { [RESIZABILITY_OPT_OUT]: true } };
  const portrait = (device) =>
    device.onActivity(A, (a) => a.getResources().getConfiguration().orientation === 1);

  test.each([
    [34, { targetSdk: 34 }, true],
    [36, { targetSdk: 35 }, true],
    [36, { targetSdk: 36 }, false],
    [36, { targetSdk: 36, ...optOut }, true],
    [36, { targetSdk: 36, appCategory: 'game' }, true],
    [37, { targetSdk: 36, ...optOut }, true],
    [37, { targetSdk: 37, ...optOut }, false],
    [37, { targetSdk: 37, appCategory: 'game' }, true],
  ])('API %i with %j keeps an activity in portrait on a tablet: %s', (api, app, honoured) => {
    const tablet = running(
      api,
      { ...app, activities: [{ class: A, screenOrientation: 'portrait' }] },
      'tablet',
    );
    expect(portrait(tablet)).toBe(honoured);
  });

  test('applies to a foldable only while it is open', () => {
    const device = running(37, { activities: [{ class: A, screenOrientation: 'portrait' }] }, 'foldable');
    device.rotate(90);
    expect(device.rotation).toBe(0);
    device.unfold();
    expect(device.rotation).toBe(90);
    device.fold();
    expect(device.rotation).toBe(0);
  });

  test('reads back as unspecified, says so in Logcat, and yields to the user', () => {
    const tablet = running(37, { activities: [A] }, 'tablet');
    tablet.onActivity(A, (a) => a.setRequestedOrientation('portrait'));
    expect([portrait(tablet), tablet.onActivity(A, (a) => a.getRequestedOrientation())]).toEqual([false, -1]);
    expect(tablet.logcat()).toContain('Ignoring requested fixed orientation SCREEN_ORIENTATION_PORTRAIT of');
    tablet.setAppDefaultAspectRatio(true);
    expect(portrait(tablet)).toBe(true);
  });
});

test.each([
  [10, false],
  [22, true],
  [29, true],
  [34, false],
])('a refused turn on API %i causes a layout: %s', (api, laidOut) => {
  const phone = running(api, { activities: [{ class: A, screenOrientation: 'portrait' }] });
  phone.rotate(90);
  expect(lastEvents(phone).some(({ topic }) => topic === 'SurfacePlacer.performSurfacePlacement')).toBe(
    laidOut,
  );
});
