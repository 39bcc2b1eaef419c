import { expect, test } from 'vitest';
import { attempt, edited, objection, onScreen, use } from './attempts.ts';
import { about, last } from './support.ts';

test('the tablet opens the locked app in landscape', () => {
  const events = last('tap', 'large-screens/tickets', { model: 'tablet' });
  expect(events[0].state.system.configuration).toMatchObject({
    orientation: 'landscape',
    smallestScreenWidthDp: 800,
  });
});

test('the letterboxed activity is recreated for smallestScreenSize, and stays in portrait', () => {
  const [{ details }] = about(last('rotate', 'large-screens/letterbox'), 'relaunch-or-keep');
  expect(details.unhandled).toContain('smallestScreenSize');
  expect(details.changed).not.toContain('orientation');
});

test('size-compat mode keeps the width and the ticket, until the app targets 36 or later', () => {
  const scenario = 'large-screens/size-compat';
  const [{ details }] = about(last('unfold', scenario), 'configuration-override');
  expect([details.outcome, details.width, ...onScreen(use(scenario))]).toEqual([
    'sizeCompat',
    411,
    'Tickets: 1',
  ]);
  const code = edited(scenario, ['targetSdk: 35', 'targetSdk: 37']);
  expect(onScreen(use(scenario, { code }))).toEqual(['Tickets: 0']);
});

test('on a phone, zero is portrait and upside down is refused', () => {
  const report = use('large-screens/natural', { press: [{ type: 'rotate', degrees: 180 }] });
  expect(report.devices[0].state.display.picture.rotation).toBe(0);
  expect(onScreen(report)).toEqual(['0° is portrait']);
});

test('unfolding changes three flags, and the one that the resources can tell relaunches', () => {
  const events = last('unfold', 'large-screens/unfold');
  const layouts = [events[0], events.at(-1)].map(({ state }) => state.system.configuration.screenLayout);
  expect(layouts).toEqual([expect.stringMatching(/^normal/), expect.stringMatching(/^large/)]);
  expect(about(events, 'size-filter')[0].details.changed).toBe('screenLayout|screenSize|smallestScreenSize');
  expect(about(events, 'relaunch-or-keep')[0].details.unhandled).toBe('smallestScreenSize');
});

test('Android 17 handles five more changes than 16', () => {
  const [before, after] = [36, 37].map((api) => {
    const events = last('setKeyboardAttached', 'large-screens/keyboard', { api, model: 'tablet' });
    return about(events, 'relaunch-or-keep')[0].details.handled.split('|');
  });
  expect(after.filter((flag) => !before.includes(flag)).sort()).toEqual([
    'colorMode',
    'keyboard',
    'keyboardHidden',
    'navigation',
    'touchscreen',
  ]);
});

test('the suggested recreateOnConfigChanges brings the relaunch back', () => {
  const code = edited('large-screens/keyboard', [
    'Tickets }]',
    "Tickets, recreateOnConfigChanges: 'keyboard' }]",
  ]);
  const report = use('large-screens/keyboard', { code, defaults: { model: 'tablet' } });
  expect([report.failure, ...onScreen(report)]).toEqual([null, 'Tickets: 0']);
});

test('opting out loses the page, configChanges the panes, and saved state outlives a kill', () => {
  const inbox = 'large-screens/inbox';
  expect(objection(inbox, attempt(inbox, 'wrong-2'))).toContain('The page after unfolding');
  expect(objection(inbox, attempt(inbox, 'wrong'))).toContain('The layout after unfolding');
  const press = [{ type: 'home' }, { type: 'killProcess' }, { type: 'launch' }];
  expect(onScreen(use(inbox, { code: attempt(inbox, 'solution'), press }))).toEqual(['Panes: 2', 'Page 2']);
});
