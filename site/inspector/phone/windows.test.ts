import { Activity, Device } from '@core/index.ts';
import { perform, reportOf } from '@core/scenario/device/remote.ts';
import { describe, expect, test } from 'vitest';
import { headlineOf } from '../explanations/headline.ts';
import { configurationRows, sourceOf } from '../panels/state/configuration-rows.ts';
import { drawnRotation, insetOf } from './geometry.ts';
import { handleOf, moved, reachAfterKey } from './resize/handle.ts';
import { latestOnly } from './resize/latest-only.ts';
import { relaunchInResize } from './resize/relaunch-in-resize.ts';
import { tasksOnScreen } from './task-windows.ts';

class A extends Activity {}
class B extends Activity {}
const RESIZE = 'orientation|screenSize|smallestScreenSize|screenLayout';

function running(model, first = {}, app = {}) {
  const device = new Device({ model });
  const resources = { values: { panes: 1 }, 'values-w600dp': { panes: 2 } };
  const activities = [
    { class: A, ...first },
    { class: B, configChanges: RESIZE },
  ];
  device.install({ activities, resources, ...app });
  device.launch(A);
  return device;
}

const stateOf = (device) => reportOf(device).state;
const drawn = (device) => tasksOnScreen(stateOf(device).display.picture);
const dragTo = (device, reach) => perform(device, handleOf(stateOf(device)).actionAt(reach));

describe('the picture', () => {
  test('has the halves of a split screen in their bounds, and says which has the focus', () => {
    const tablet = running('tablet');
    tablet.splitScreen(B);
    tablet.focus(A);
    const [second, first] = drawn(tablet);
    expect([first, second].map(({ area, frame }) => insetOf(area, frame))).toEqual([
      '0% 50.39% 0% 0%',
      '0% 0% 0% 50.39%',
    ]);
    expect(stateOf(tablet).display.picture.focusedWindow).toBe(first.windows[0].id);
  });

  test('has the launcher under a free-form window, and not under a full-screen one', () => {
    const tablet = running('tablet');
    expect(drawn(tablet).map(({ mode }) => mode)).toEqual(['fullscreen']);
    tablet.freeform({ widthDp: 500, heightDp: 400 });
    expect(drawn(tablet).map(({ mode }) => mode)).toEqual(['fullscreen', 'freeform']);
  });

  test('scales a size-compat window only when it does not fit', () => {
    const app = { targetSdk: 35, resizeableActivity: false };
    const device = running('foldable', { screenOrientation: 'portrait' }, app);
    device.unfold();
    expect(drawn(device)[0].windows[0].scale).toBe(1);
    device.rotate(90);
    expect(drawn(device)[0].windows[0].scale).toBeCloseTo(673 / 841, 2);
  });

  test('is drawn turned before the display turns for an activity that opens in landscape', () => {
    const { events } = reportOf(running('phone', { screenOrientation: 'landscape' }));
    const phases = events.map(
      ({ state: { display } }) => `${display.picture.rotation}${drawnRotation(display.picture)}`,
    );
    expect([...new Set(phases)]).toEqual(['00', '01', '11']);
  });
});

describe('a handle', () => {
  test.each([
    ['phone', 0],
    ['phone', 90],
    ['phone', 270],
    ['tablet', 0],
    ['tablet', 90],
    ['foldable', 0],
  ])('on the %s at %i° stays where it is put, and relaunches just where it says', (model, degrees) => {
    for (const open of [(it) => it.splitScreen(B), (it) => it.freeform({ widthDp: 300, heightDp: 280 })]) {
      const device = running(model);
      device.rotate(degrees);
      open(device);
      const { axis, least, most } = handleOf(stateOf(device));
      const sweep = Array.from(
        { length: 13 },
        (_, step) => least[axis] + ((most[axis] - least[axis]) * step) / 12,
      );
      for (const to of [...sweep, ...sweep.toReversed()]) {
        const handle = handleOf(stateOf(device));
        const { origin, reach: from, thresholds } = handle;
        const reach = moved(handle, from, { width: 0, height: 0, [axis]: to - from[axis] });
        const beyond = ({ at }, where) => where[axis] >= Math.round(at - origin[axis]);
        const crossed = thresholds.filter(
          (it) => it.mark.axis === axis && beyond(it, from) !== beyond(it, reach),
        );
        const since = reportOf(device).events.length;
        dragTo(device, reach);
        const { events, state } = reportOf(device);
        expect(handleOf(state).reach).toMatchObject(reach);
        expect(relaunchInResize(events, events.length, since) !== null).toBe(
          crossed.some((it) => it.relaunches),
        );
      }
    }
  });

  test('tells of the last relaunch, and not before it or after another action', () => {
    const tablet = running('tablet');
    tablet.splitScreen(B);
    const since = reportOf(tablet).events.length;
    dragTo(tablet, { width: 595, height: 0 });
    expect(headlineOf(reportOf(tablet).events).details.outcome).toBe('relaunch');
    dragTo(tablet, { width: 580, height: 0 });
    expect(headlineOf(reportOf(tablet).events).topic).toBe('size-filter');
    const at = (index = Infinity) => relaunchInResize(reportOf(tablet).events, index, since);
    expect([at().decision.subject, at().window.bounds.width]).toEqual(['A', 590]);
    expect(at(at().decision.id - 1)).toBeNull();
    tablet.setNightMode(true);
    expect(at()).toBeNull();
  });

  test('moves by keys within its limits', () => {
    const tablet = running('tablet');
    tablet.freeform({ widthDp: 225, heightDp: 400 });
    const handle = handleOf(stateOf(tablet));
    const pressing = (key, shift = false) => reachAfterKey(handle, handle.reach, key, shift);
    expect([pressing('ArrowLeft'), pressing('ArrowDown', true), pressing('Tab')]).toEqual([
      { width: 220, height: 400 },
      { width: 225, height: 401 },
      null,
    ]);
  });

  test('sends only the newest of the moves that were made while the device was busy', async () => {
    const sent = [];
    await new Promise((idle) => [1, 2, 3, 4].forEach(latestOnly((value) => sent.push(value), idle)));
    expect(sent).toEqual([1, 4]);
  });
});

test('the configuration tree says where each value came from', () => {
  const tablet = running('tablet', { screenOrientation: 'portrait' }, { targetSdk: 35 });
  tablet.splitScreen(B);
  tablet.moveDivider(0.75);
  const [display, task, activity] = configurationRows(stateOf(tablet).system);
  expect(activity.record).toMatchObject({ name: 'A', overrideCause: 'letterbox' });
  expect(sourceOf(activity, 'screenWidthDp')).toBe(activity);
  expect(sourceOf(activity, 'screenLayout')).toBe(task);
  expect(sourceOf(activity, 'screenHeightDp')).toBe(display);
});
