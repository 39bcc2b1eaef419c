import { expect, test } from 'vitest';
import { LEVELS } from './levels.ts';
import { namesFor } from './names.ts';

const SOURCE_LEVELS = LEVELS.slice(0, 5);

// The book prints these names as Android's, so a level without the method must have none.
test.each([
  ['IActivityClient.activityPaused', [10, 18, 22, 29, 34]],
  ['IActivityClient.activityResumed', [18, 22, 29, 34]],
  ['IActivityClient.activityRelaunched', [29, 34]],
  ['IActivityClient.onBackPressed', [34]],
  ['Activity.STOP_TIMEOUT', [18, 22, 29, 34]],
  ['Activity.TOP_RESUMED_TIMEOUT', [29, 34]],
  ['ActivityShutdown.handleSleeping', [18, 22, 29]],
  ['OrientationListener.UpdateRunnable', [29]],
  ['TransitionController.tryFinish', [34]],
])('%s has a name on %j', (topic, levels) => {
  expect(SOURCE_LEVELS.filter((api) => namesFor(api)(topic))).toEqual(levels);
});

test('a call that came late still follows its interface from level to level', () => {
  expect(SOURCE_LEVELS.map((api) => namesFor(api)('IActivityClient.activityResumed')?.className)).toEqual([
    undefined,
    'IActivityManager',
    'IActivityManager',
    'IActivityTaskManager',
    'IActivityClientController',
  ]);
});
