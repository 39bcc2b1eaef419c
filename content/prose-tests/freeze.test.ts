import { expect, test } from 'vitest';
import { LEVELS } from '../../core/android/platform/levels.ts';
import { edited, objection, use } from './attempts.ts';
import { about, last } from './support.ts';

const held = ({ state }) => state.display.cover?.animation === null;

test.each([22, 37])(
  'on API %i the display rotates at once, behind a screenshot that stays until the gallery has drawn',
  (api) => {
    const events = last('rotate', 'freeze/slow', { api });
    const [proposed] = about(events, 'DisplayRotation.onProposedRotationChanged');
    const [created] = about(events, 'Activity.onCreate');
    expect(created.time - proposed.time).toBeLessThan(16);
    expect(created.state.display.picture.rotation).toBe(1);
    expect(created.state.display.cover.screenshot.rotation).toBe(0);
    const drawn = about(events, 'IWindowSession.finishDrawing').find(
      ({ subject }) => subject === 'Gallery#2',
    );
    expect(drawn.time - created.time).toBeGreaterThan(1200);
    expect(events.filter(({ id }) => id >= created.id && id <= drawn.id).every(held)).toBe(true);
  },
);

test('a turn on Android 5.1 takes the steps of the diagram', () => {
  const steps = [
    'DisplayFreezer.startFreezingDisplay',
    'DisplayContent.applyRotation',
    'GlobalConfiguration.updateConfiguration',
    'relaunch-or-keep',
    'WindowManagerService.setNewConfiguration',
    'SurfacePlacer.layOutOnce',
    'IWindow.resized',
    'IWindowSession.finishDrawing',
    'DisplayFreezer.dismiss',
  ];
  const topics = last('rotate', 'freeze/busy', { api: 22 }).map(({ topic }) => topic);
  expect([...new Set(topics.filter((topic) => steps.includes(topic)))]).toEqual(steps);
});

test('the timeout thaws the screen while the app is still in onCreate', () => {
  const events = last('rotate', 'freeze/stuck', { api: 22 });
  const [thawed] = about(events, 'DisplayFreezer.dismiss');
  const [started] = about(events, 'Activity.onStart');
  expect(Math.round((started.time - thawed.time) / 1000)).toBe(3);
  expect(started.state.display.cover).toBeNull();
  const showing = started.state.display.picture.windows.filter(({ visible }) => visible);
  expect(showing.map(({ type }) => type)).toEqual(['statusBar', 'navigationBar']);
});

test.each(LEVELS)('a turn on API %i freezes the display only up to Android 10', (api) => {
  const starts = about(last('rotate', 'freeze/slow', { api }), 'DisplayFreezer.startFreezingDisplay');
  expect(starts.length > 0).toBe(api <= 29);
});

test('the sync group waits for the activity, and not for the bars', () => {
  const events = last('rotate', 'freeze/shell');
  const awaited = about(events, 'transition-sync').map(({ details }) => details.waitingFor);
  expect([...new Set(awaited)]).toEqual(['Main', '']);
});

test('the bars draw within a frame or two, and the chart a second later', () => {
  const events = last('rotate', 'freeze/busy');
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
  const topics = last('rotate', 'freeze/shell').map(({ topic }) => topic);
  expect(topics.filter((topic) => steps.includes(topic))).toEqual(steps);
});

test('asking for a seamless rotation shows in Calls', () => {
  const code = edited('freeze/shell', ['class: Main', "class: Main, rotationAnimation: 'seamless'"]);
  const { failure, devices } = use('freeze/shell', { code });
  expect(failure).toBeNull();
  const choices = about(devices[0].events, 'rotation-animation');
  expect(choices.map(({ details }) => details.outcome)).toEqual(['seamless']);
});

test('a 180° rotation waits behind a screenshot too', () => {
  const code = edited('freeze/shell', ['phone.rotate(90);', 'phone.rotate(90); phone.rotate(270);']);
  const [{ events }] = use('freeze/shell', { code }).devices;
  expect(about(events, 'TransitionController.requestStartTransition')).toHaveLength(2);
});

test('the atlas may also retain its list without a ViewModel', () => {
  const code = edited(
    'freeze/atlas',
    ['= readCities();', '= this.getLastNonConfigurationInstance<string[]>() ?? readCities();'],
    ['  onCreate(', '  onRetainNonConfigurationInstance() { return this.cities; }\n  onCreate('],
  );
  expect(objection('freeze/atlas', code)).toBeNull();
});
