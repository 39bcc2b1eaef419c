import { expect, test } from 'vitest';
import { edited, onScreen, use } from './attempts.ts';
import { traceOf } from './support.ts';

const logOf = (events, tag) =>
  events.flatMap(({ kind, details }) => (kind === 'log' && details.tag === tag ? [details.message] : []));
const eventsOf = (scenario, code) => use(scenario, { code }).devices[0].events;
const after = (scenario, steps) => use(scenario, { code: `${edited(scenario)}\n${steps}` });

test.each([
  ['', [0, 1, 1, 1]],
  ["phone.tap('add'); phone.setNightMode(true);", [0, 2, 2, 2]],
  ["phone.tap('add'); phone.setLocale('fr-FR');", [0, 2, 2, 2]],
  ['phone.home(); phone.killProcess(); phone.launch(Main);', [0, 0, 0, 1]],
])('the four counters after a rotation and then "%s"', (steps, counts) => {
  const shown = onScreen(after('compose/four-counters', steps)).join();
  expect(shown.match(/(?<=: )\d+/g).map(Number)).toEqual(counts);
});

test('the portrait count returns on rotating back', () => {
  expect(onScreen(after('compose/call-site', 'phone.rotate(0);'))).toContain('Count: 2');
});

test('without its Saver the city crashes the app at once', () => {
  const code = edited('compose/saver', ['{ stateSaver: CitySaver },', '']);
  expect(use('compose/saver', { code }).devices[0].state.system.crash).toMatchObject({
    name: 'IllegalArgumentException',
    message: expect.stringContaining('cannot be saved using the current SaveableStateRegistry'),
  });
});

test('the effect starts over, and the ViewModel carries on', () => {
  const events = traceOf('compose/effects');
  expect(logOf(events, 'Effect')).toEqual(['started', 'ended', 'started', 'loaded', 'ended']);
  expect(logOf(events, 'ViewModel')).toEqual(['started', 'loaded', 'ended']);
});

test.each([
  ['WhileSubscribed(5000)', 'WhileSubscribed(5000)', 2],
  ['WhileSubscribed(5000)', 'WhileSubscribed(0)', 3],
  ['= collectAsStateWithLifecycle(', "= require('compose').collectAsState(", 1],
])('with %s as %s, the prices connect %i times', (from, to, times) => {
  const events = eventsOf('compose/while-subscribed', edited('compose/while-subscribed', [from, to]));
  expect(logOf(events, 'Prices').filter((line) => line === 'connected')).toHaveLength(times);
});

test.each([
  ["item(() => Text('Inbox'));", 'Inbox'],
  ['', 'Message 40'],
  ["if (count.value > 0) item(() => Text('Inbox'));", 'Message 39'],
])('with the header as "%s", the list comes back at %s', (header, top) => {
  const code = edited('compose/lazy-list', ["item(() => Text('Inbox'));", header]);
  expect(use('compose/lazy-list', { code }).output).toEqual([`At the top: ${top}`]);
});
