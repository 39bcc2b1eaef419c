import { expect, test } from 'vitest';
import { attempt, objection, use } from './attempts.ts';
import { APP, about, last, traceOf } from './support.ts';

test('the service downloads on a turn and in night mode, and its hidden activity is not checked', () => {
  const scenario = 'update-configuration/elsewhere';
  expect(use(scenario).output).toHaveLength(1);
  const night = use(scenario, { press: [{ type: 'setNightMode', on: true }] });
  expect(night.output).toContain('Downloading the forecast in the new language');
  expect(about(last('rotate', scenario), 'relaunch-or-keep').map(({ subject }) => subject)).toEqual([
    'Browser',
  ]);
});

test('the request prints the bits that the chapter takes apart', () => {
  const { output } = use('update-configuration/sources', { defaults: { model: 'foldable' } });
  expect(output).toContain('request: 0x20000480');
});

test('the three stages follow the merge, and the one-way calls arrive after them', () => {
  const steps = [
    'configuration-diff',
    'GlobalConfiguration.broadcast',
    'ActivityRelauncher.ensureActivityConfiguration',
    'Visibility.ensureActivitiesVisible',
    'WindowManagerService.setNewConfiguration',
    'IApplicationThread.scheduleConfigurationChanged',
    'IApplicationThread.scheduleRelaunchActivity',
  ];
  const events = last('rotate', 'update-configuration/stages', { api: 22 });
  expect([...new Set(events.map(({ topic }) => topic))].filter((topic) => steps.includes(topic))).toEqual(
    steps,
  );
});

test('a process gets one message, however many components it has', () => {
  const events = last('rotate', 'update-configuration/once', { api: 22 }).filter(
    ({ process }) => process === APP,
  );
  expect(about(events, 'IApplicationThread.scheduleConfigurationChanged')).toHaveLength(1);
});

test('the service is told before the activity is relaunched', () => {
  const callbacks = last('rotate', 'update-configuration/first').filter(({ kind }) => kind === 'callback');
  const subjects = new Set(callbacks.map(({ subject }) => subject.replace('Music#1', 'Music')));
  expect([...subjects].filter((name) => /^(Music|Player)/.test(name))).toEqual([
    'Music',
    'Player#1',
    'Player#2',
  ]);
});

test('all three changes reach the busy main thread, though only one is heard', () => {
  const events = traceOf('update-configuration/newest').filter(({ process }) => process === APP);
  expect(about(events, 'ConfigurationChangeItem.execute')).toHaveLength(3);
});

test('comparing with the resources misses the change, since they are already new', () => {
  const forecast = 'update-configuration/forecast';
  expect(objection(forecast, attempt(forecast, 'wrong'))).toContain('change to French');
});
