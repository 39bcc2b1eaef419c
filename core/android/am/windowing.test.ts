import { describe, expect, test } from 'vitest';
import { Activity, Application, Button, Intent, PictureInPictureParams, View } from '../../index.ts';
import { perform, reportOf } from '../../scenario/device/remote.ts';
import { A, B, decisions, HANDLES_TURNS, running } from '../../scenario/test-support.ts';

const WIDE = { values: { panes: 1 }, 'values-w600dp': { panes: 2 } };
const PLAYER = { supportsPictureInPicture: true, configChanges: HANDLES_TURNS };
const stateOf = (device) => reportOf(device).state;
const recordOf = (device, type) => stateOf(device).system.records.find(({ name }) => name === type.name);
const sizeOf = (device, type) =>
  device.onActivity(type, (it) => {
    const { screenWidthDp, screenHeightDp, smallestScreenWidthDp } = it.getResources().getConfiguration();
    return [screenWidthDp, screenHeightDp, smallestScreenWidthDp];
  });

class Modes extends Activity {
  onMultiWindowModeChanged() {}
  onPictureInPictureModeChanged() {}
}

describe('a resize', () => {
  test.each([
    [29, []],
    [34, ['Own.onConfigurationChanged']],
  ])('on API %i is no global change, and reaches %j', (api, heard) => {
    class Own extends Application {
      onConfigurationChanged() {}
    }
    class Other extends Own {}
    const tablet = running(api, { application: Other, activities: [B] }, 'tablet');
    tablet.install({ application: Own, activities: [A] });
    tablet.launch(A);
    const before = tablet.configuration;
    tablet.freeform({ widthDp: 500, heightDp: 400 });
    expect(tablet.callbacks().filter((name) => /^(Own|Other)\./.test(name))).toEqual(heard);
    expect(tablet.configuration).toEqual(before);
    expect(tablet.logcat()).not.toContain('Config changes');
    expect(sizeOf(tablet, A)).toEqual([500, 400, 400]);
  });

  test.each([
    [29, 29, [411, 417, 411]],
    [34, 34, [411, 417, 411]],
    [37, 34, [411, 417, 411]],
    [37, 37, [411, 441, 411]],
  ])('gives the top half on API %i, target %i, the size %j', (api, targetSdk, size) => {
    const phone = running(api, { targetSdk, activities: [A] });
    phone.splitScreen(null);
    expect(sizeOf(phone, A)).toEqual(size);
  });

  test('hands views the size that their activity has, for an old target too', () => {
    const seen = [];
    class Watching extends View {
      onConfigurationChanged(config) {
        seen.push(config.screenHeightDp);
      }
    }
    class Host extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        this.setContentView(new Watching());
      }
    }
    const phone = running(37, { targetSdk: 34, activities: [{ class: Host, configChanges: HANDLES_TURNS }] });
    phone.rotate(90);
    expect(seen).toEqual([sizeOf(phone, Host)[1]]);
  });

  test.each([29, 34, 37])('on API %i relaunches exactly at the marks that say so', (api) => {
    const tablet = running(api, { resources: WIDE, activities: [A] }, 'tablet');
    tablet.freeform({ widthDp: 300, heightDp: 500 });
    const marks = stateOf(tablet).system.tasks[0].marks.filter(({ axis }) => axis === 'width');
    expect(marks).toContainEqual(expect.objectContaining({ size: 600, changed: 'screenSize' }));
    const relaunches = (widthDp) => {
      tablet.freeform({ widthDp, heightDp: 500 });
      return tablet.callbacks(A).includes('onDestroy');
    };
    for (const { size, relaunchesGrowing, relaunchesShrinking } of marks) {
      relaunches(size - 2);
      expect([size - 1, size, size - 1].map(relaunches)).toEqual([
        false,
        relaunchesGrowing,
        relaunchesShrinking,
      ]);
    }
  });

  test('marks the divider for the second half from the other end', () => {
    const tablet = running(37, { resources: WIDE, activities: [A, B] }, 'tablet');
    tablet.splitScreen(B);
    const { divider } = stateOf(tablet).system.tasks[0].marks.find(({ changed }) =>
      changed.includes('screenSize'),
    );
    tablet.moveDivider(divider);
    expect(sizeOf(tablet, B)[0]).toBe(600);
  });
});

describe('split screen', () => {
  test.each([
    [29, true],
    [34, false],
  ])('on API %i tells a recreated activity of the mode: %s', (api, told) => {
    const phone = running(api, { activities: [Modes] });
    phone.splitScreen(null);
    expect(phone.callbacks(Modes)).toContain('onDestroy');
    expect(phone.callbacks(Modes).includes('onMultiWindowModeChanged')).toBe(told);
    expect(phone.onActivity(Modes, (it) => it.isInMultiWindowMode())).toBe(true);
  });

  test('ends when a half is empty, and comes back whole from behind the launcher', () => {
    const phone = running(37, { activities: [A, B] });
    phone.splitScreen(B);
    phone.home();
    expect([A, B].map((type) => recordOf(phone, type).state)).toEqual(['STOPPED', 'STOPPED']);
    phone.launch(A);
    expect([A, B].map((type) => recordOf(phone, type).state)).toEqual(['RESUMED', 'RESUMED']);
    phone.onActivity(B, (it) => it.finish());
    expect([sizeOf(phone, A), stateOf(phone).display.picture.divider]).toEqual([[411, 891, 411], null]);
  });

  test('opens an icon in the launcher’s half, and LAUNCH_ADJACENT in the other half', () => {
    const phone = running(37, {
      activities: [A, { class: B, taskAffinity: 'b' }, { class: Modes, taskAffinity: 'm' }],
    });
    phone.splitScreen(null);
    phone.launch(B);
    const flags = Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT;
    phone.onActivity(B, (it) => it.startActivity(new Intent(it, Modes).addFlags(flags)));
    expect([A, B, Modes].map((type) => recordOf(phone, type).state)).toEqual([
      'STOPPED',
      'RESUMED',
      'RESUMED',
    ]);
  });

  test('gives the top position to the half that is tapped', () => {
    class Tappable extends Activity {
      onCreate(saved) {
        super.onCreate(saved);
        const button = new Button({ id: 'go', onClick: () => button.setText('Tapped') });
        this.setContentView(button);
      }
    }
    const phone = running(37, { activities: [Tappable, B] });
    phone.splitScreen(B);
    phone.tap('go');
    expect([phone.text('go'), recordOf(phone, Tappable).topResumed]).toEqual(['Tapped', true]);
  });

  test('can be driven from the page', () => {
    const tablet = running(37, { activities: [{ class: A, ...PLAYER }] }, 'tablet');
    const { task } = recordOf(tablet, A);
    const after = (action) => {
      perform(tablet, action);
      return stateOf(tablet).display.picture.windows.find((it) => it.task === task).bounds?.width;
    };
    expect(
      [
        { type: 'splitScreen' },
        { type: 'moveDivider', fraction: 0.01 },
        { type: 'exitSplitScreen', task },
        { type: 'freeform', widthDp: 5000, heightDp: 300 },
        { type: 'maximize' },
        { type: 'enterPictureInPicture' },
        { type: 'expandPictureInPicture' },
      ].map(after),
    ).toEqual([635, 220, undefined, 1280, undefined, 327, undefined]);
  });

  test.each([
    [22, (it) => it.splitScreen(null), 'came with Android 7.0'],
    [22, (it) => it.freeform({ widthDp: 300, heightDp: 300 }), 'came with Android 7.0'],
    [29, (it) => it.setIgnoreOrientationRequest(true), 'came with Android 12'],
    [22, (it) => it.onActivity(A, (a) => a.enterPictureInPictureMode()), 'API 26'],
    [37, (it) => it.splitScreen(), 'or null for the launcher'],
    [37, (it) => it.moveDivider(0.5), 'not split'],
    [37, (it) => it.moveDivider(50), 'between 0 and 1'],
    [37, (it) => it.freeform({ width: 300 }), 'widthDp'],
    [37, (it) => it.exitSplitScreen(A), 'not in a split screen'],
    [37, (it) => it.focus(B), 'no window on screen'],
  ])('refuses a wrong call on API %i (%#)', (api, call, message) => {
    expect(() => call(running(api, { activities: [A, B] }))).toThrow(message);
  });
});

describe('picture-in-picture', () => {
  test.each([29, 34])(
    'on API %i pauses, tells of both modes, and is stopped before it hears of its closing',
    (api) => {
      const phone = running(api, { activities: [{ class: Modes, ...PLAYER }] });
      const modes = ['onPictureInPictureModeChanged', 'onMultiWindowModeChanged'];
      phone.onActivity(Modes, (it) => it.enterPictureInPictureMode());
      expect(phone.callbacks(Modes)).toEqual(['onPause', ...modes, 'onConfigurationChanged']);
      phone.closePictureInPicture();
      expect(phone.callbacks(Modes)).toEqual([
        'onStop',
        'onSaveInstanceState',
        ...modes,
        'onConfigurationChanged',
      ]);
    },
  );

  test('crashes an activity that has not declared it', () => {
    const phone = running(37, { activities: [A] });
    phone.onActivity(A, (it) => it.enterPictureInPictureMode());
    expect(phone.crash.message).toContain('does not support picture-in-picture');
  });

  test('is entered by the system for an activity that has asked in advance', () => {
    const seen = [];
    class Auto extends Activity {
      onUserLeaveHint() {
        seen.push('hint');
      }
      onPause() {
        super.onPause();
        seen.push(this.isInPictureInPictureMode());
      }
    }
    const phone = running(37, { activities: [{ class: Auto, ...PLAYER }] });
    phone.onActivity(Auto, (it) =>
      it.setPictureInPictureParams(new PictureInPictureParams.Builder().setAutoEnterEnabled(true).build()),
    );
    phone.home();
    expect(seen).toEqual([true]);
    expect(recordOf(phone, Auto)).toMatchObject({ state: 'PAUSED', visible: true });
    expect(sizeOf(phone, Auto)).toEqual([192, 108, 108]);
  });

  test.each([
    [29, [['B'], ['A']]],
    [34, [['A', 'B']]],
  ])('on API %i leaves the tasks as %j once it is expanded', (api, tasks) => {
    const phone = running(api, { activities: [A, { class: B, ...PLAYER }] });
    phone.onActivity(A, (it) => it.startActivity(new Intent(it, B)));
    phone.onActivity(B, (it) => it.enterPictureInPictureMode());
    phone.launch(B);
    expect(phone.tasks).toEqual(tasks);
  });

  test('is paused again after the screen has been off', () => {
    const phone = running(37, { activities: [{ class: A, ...PLAYER }] });
    phone.onActivity(A, (it) => it.enterPictureInPictureMode());
    phone.screenOff();
    expect(recordOf(phone, A).state).toBe('STOPPED');
    phone.screenOn();
    expect([recordOf(phone, A).state, phone.callbacks(A).at(-1)]).toEqual(['PAUSED', 'onPause']);
  });
});

describe('letterboxing', () => {
  const portrait = { class: A, screenOrientation: 'portrait' };

  test('boxes a portrait activity once the display ignores it, and lets it fill a portrait display', () => {
    const tablet = running(34, { activities: [portrait] }, 'tablet');
    expect(tablet.rotation).not.toBe(0);
    tablet.setIgnoreOrientationRequest(true);
    expect([tablet.rotation, sizeOf(tablet, A)]).toEqual([0, [470, 728, 470]]);
    expect(stateOf(tablet).display.picture.windows.find(({ type }) => type === 'activity')).toMatchObject({
      bounds: { left: 405, width: 470 },
      letterbox: { width: 1280, height: 800 },
    });
    tablet.rotate(90);
    expect(sizeOf(tablet, A)).toEqual([800, 1208, 800]);
  });

  test('follows a request made at run time, without turning the display', () => {
    const tablet = running(37, { targetSdk: 35, activities: [A] }, 'tablet');
    tablet.onActivity(A, (it) => it.setRequestedOrientation('portrait'));
    expect(tablet.callbacks(A)).toContain('onDestroy');
    expect([tablet.rotation, sizeOf(tablet, A)]).toEqual([0, [500, 800, 500]]);
  });

  test('gives way to the large-screen rule only on a display that ignores requests', () => {
    const tablet = running(37, { activities: [portrait] }, 'tablet');
    expect(sizeOf(tablet, A)).toEqual([1280, 800, 800]);
    tablet.setIgnoreOrientationRequest(false);
    expect(sizeOf(tablet, A)).toEqual([800, 1280, 800]);
  });
});

describe('size-compat mode', () => {
  const fixed = { class: A, screenOrientation: 'portrait', resizeableActivity: false };

  test.each([29, 34, 37])('on API %i spares the activity a change of density', (api) => {
    const phone = running(api, { activities: [fixed] });
    phone.setDensity(480);
    expect(phone.callbacks(A)).toEqual([]);
    expect(decisions(phone, 'configuration-override').at(-1).outcome).toBe('sizeCompat');
  });

  test.each([
    [35, 411],
    [37, 673],
  ])('for target %i leaves an unfolded activity %i dp wide', (targetSdk, width) => {
    const device = running(37, { targetSdk, activities: [fixed] }, 'foldable');
    device.unfold();
    expect(sizeOf(device, A)[0]).toBe(width);
  });

  test('restarts the process instead if the activity is hidden', () => {
    const device = running(34, { activities: [fixed] }, 'foldable');
    device.home();
    device.unfold();
    expect(device.processes).toEqual([]);
    device.launch(A);
    expect(sizeOf(device, A)[0]).toBe(673);
  });
});
