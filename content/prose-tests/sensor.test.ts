import { expect, test } from 'vitest';
import { attempt, edited, use } from './attempts.ts';
import { about, last, traceOf } from './support.ts';

test('lifting the right edge turns the phone on the table, and breaks no expectation', () => {
  const code = edited('sensor/on-the-table', ['[0, 2, 0, 9.6]', '[0, 7, 0, 7]']);
  const { failure, devices } = use('sensor/on-the-table', { code });
  expect(failure).toBeNull();
  expect(about(devices[0].events, 'rotation-choice').at(-1).details.to).toBe(90);
});

test('the listener speaks once, after five samples of which only the last is spent settling', () => {
  const verdicts = use('sensor/samples').output.map((line) => line.split(', ')[1]);
  expect(verdicts.join()).toBe(
    'no news,hysteresis,hysteresis,hysteresis,settling,propose 90°,no news,no news',
  );
});

test('a sleeping phone hears no samples, and wakes in its old rotation before it turns', () => {
  expect(about(last('rotate', 'sensor/asleep'), 'sensor-proposal')).toEqual([]);
  const waking = last('screenOn', 'sensor/asleep');
  const turn = about(waking, 'rotation-choice').find(({ details }) => details.outcome === 'turn');
  expect(turn.time).toBeGreaterThan(about(waking, 'Activity.onResume')[0].time);
});

test('a portrait activity leaves the sensor on, as does auto-rotate off on Android 10 and 17', () => {
  const sensor = (report) => about(report.devices[0].events, 'sensor-switch').at(-1).details.outcome;
  const code = edited('sensor/refused', ['class: Recipe', "class: Recipe, screenOrientation: 'portrait'"]);
  expect(sensor(use('sensor/refused', { code, defaults: { api: 22 } }))).toBe('on');
  const press = [{ type: 'setAutoRotate', on: false }] as const;
  const locked = [22, 29, 37].map((api) => sensor(use('sensor/asleep', { press, defaults: { api } })));
  expect(locked).toEqual(['off', 'on', 'on']);
});

test.each([
  [18, true],
  [22, true],
  [29, true],
  [34, false],
])('on API %i, 180° is proposed and refused; a layout pass follows: %s', (api, laysOut) => {
  const events = traceOf('sensor/refused', { api });
  const choice = about(events, 'rotation-choice').at(-1);
  expect(choice.details).toMatchObject({ sensor: 180, outcome: 'stay' });
  expect(about(events, 'SurfacePlacer.performSurfacePlacement').at(-1).id > choice.id).toBe(laysOut);
});

test('the icons twitch; mended, they leave at 61° and come back at 29°', () => {
  const facings = (code) => use('sensor/icons', { code }).output.map((line) => line.split(' at ')[2]);
  expect(facings(undefined).join(' ')).toBe('0° 0° 90° 0° 90° 0° 90°');
  const mended = attempt('sensor/icons', 'solution').replace(/\[10, .*?\]/, '[60, 61, 30, 29]');
  expect(facings(mended).join(' ')).toBe('0° 90° 90° 0°');
});
