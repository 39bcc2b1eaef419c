import { expect, test } from 'vitest';
import { attempt, edited, objection, use } from './attempts.ts';
import { APP, about, last, traceOf } from './support.ts';

test('with auto-rotate switched on, the calls lead from the observer to the new configuration', () => {
  const steps = ['onChange', 'updateRotation', 'updateRotationUnchecked', 'sendNewConfiguration'];
  const events = last('setAutoRotate', 'orientation/setting');
  const methods = new Set(events.map(({ method }) => method));
  expect([...methods].filter((method) => steps.includes(method))).toEqual(steps);
  expect(methods).not.toContain('onProposedRotationChanged');
});

test('turning the device does not pass through the settings observer', () => {
  const events = last('rotate', 'orientation/in-bed');
  expect(about(events, 'DisplayRotation.onProposedRotationChanged')).toHaveLength(1);
  expect(about(events, 'SettingsObserver.onChange')).toEqual([]);
});

test('the share sheet is resumed on both devices, and has a say only where it is opaque', () => {
  const seen = [0, 1].map((device) => {
    const events = traceOf('orientation/no-say', {}, device);
    const { name, state } = events.at(-1).state.system.records[0];
    return [name, state, about(events, 'orientation-source').at(-1).subject];
  });
  expect(seen).toEqual([
    ['Share', 'RESUMED', 'Reader'],
    ['Share', 'RESUMED', 'Share'],
  ]);
});

test('a request in onCreate relaunches once, after the launch has finished', () => {
  const asked = ['onCreate', 'onResume', 'onDestroy', 'onConfigurationChanged'];
  const calls = traceOf('orientation/too-late').filter(
    ({ kind, subject, method }) =>
      kind === 'callback' && subject.startsWith('Video') && asked.includes(method),
  );
  expect(calls.map(({ method }) => method).join(' ')).toBe('onCreate onResume onDestroy onCreate onResume');
});

test.each([22, 37])('on API %i, configChanges brings no callback for a half turn', (api) => {
  const handled = "class: Compass, configChanges: 'orientation|screenSize'";
  const code = edited('orientation/half-turn', ['class: Compass', handled]);
  const press = [{ type: 'rotate', degrees: 90 }] as const;
  const { events } = use('orientation/half-turn', { code, press, defaults: { api } }).devices[0];
  expect(about(events, 'rotation-choice')[0].details).toMatchObject({ from: 270, to: 90 });
  expect(events.filter(({ kind, process }) => kind === 'callback' && process === APP)).toEqual([]);
});

test('leaving full screen with `sensor` goes wrong only once auto-rotate is off', () => {
  const player = 'orientation/full-screen';
  expect(objection(player, attempt(player, 'wrong'))).toContain('after leaving, with auto-rotate off');
  expect(objection(player, attempt(player, 'wrong-3'))).toContain('after leaving and rotating');
});
