import { expect, test } from 'vitest';
import { edited, objection, use } from './attempts.ts';
import { about, last } from './support.ts';

test('one player is destroyed and a second created, in the same process', () => {
  const events = last('rotate', 'one-rotation/same-process');
  expect(about(events, 'Activity.onDestroy').map(({ subject }) => subject)).toEqual(['Player#1']);
  expect(about(events, 'Activity.onCreate').map(({ subject }) => subject)).toEqual(['Player#2']);
  const pids = ({ state }) => state.system.processes.map(({ pid }) => pid).sort();
  expect(pids(events.at(-1))).toEqual(pids(events[0]));
});

test.each([10, 18, 22, 29, 34, 36, 37])('at step 5 on %i, the old picture covers a turned phone', (api) => {
  const events = last('rotate', 'one-rotation/turn', { api });
  const decision = about(events, 'relaunch-or-keep').at(-1);
  expect([decision.process, decision.details.outcome]).toEqual(['system_server', 'relaunch']);
  expect(decision.state.sensor.bodyAngle).toBeCloseTo(90);
  expect(decision.state.display.cover).toMatchObject({ screenshot: { rotation: 0 }, animation: null });
});

test('a rotation takes its steps in the order given', () => {
  const steps = [
    'rotation-choice',
    'configuration-diff',
    'relaunch-or-keep',
    'Activity.onCreate',
    'IWindowSession.finishDrawing',
    'ITransitionPlayer.onTransitionReady',
  ];
  const topics = last('rotate', 'one-rotation/turn').map(({ topic }) => topic);
  expect([...new Set(topics.filter((topic) => steps.includes(topic)))]).toEqual(steps);
});

test('in the two printed lines, port becomes land and the sides change places', () => {
  expect(use('one-rotation/turn').output).toEqual([
    expect.stringMatching(/ w411dp h891dp .* port /),
    expect.stringMatching(/ w891dp h411dp .* land /),
  ]);
});

test('saved state passes the check too', () => {
  const code = edited(
    'one-rotation/keep-place',
    ['new Film();', "this.film; film.minutes = saved?.getInt('at') ?? 0;"],
    [
      '  onCreate(',
      `film = new Film();
       onSaveInstanceState(out) { super.onSaveInstanceState(out); out.putInt('at', this.film.minutes); }
       onCreate(`,
    ],
  );
  expect(objection('one-rotation/keep-place', code)).toBeNull();
});
