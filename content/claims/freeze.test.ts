import { expect, test } from 'vitest';
import { about, last } from './support.ts';

test('the bars draw within a frame or two, and the chart a second later', () => {
  const events = last('rotate', 'freeze/busy', { api: 22 });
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
  const topics = last('rotate', 'freeze/shell', { api: 34 }).map(({ topic }) => topic);
  expect(topics.filter((topic) => steps.includes(topic))).toEqual(steps);
});
