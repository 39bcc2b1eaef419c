import { expect, test } from 'vitest';
import { about, last } from './support.ts';

test('through a relaunch the record stays on top, and RESUMED', () => {
  const tops = last('rotate', 'relaunch/same-record').map(({ state }) => state.system.records[0]);
  expect([...new Set(tops.map(({ token, state }) => `${token} ${state}`))]).toEqual([
    `${tops[0].token} RESUMED`,
  ]);
});

test('of two relaunched activities, only the top one reports that it resumed', () => {
  const events = last('rotate', 'relaunch/underneath');
  expect(about(events, 'Activity.onResume')).toHaveLength(2);
  const top = events.at(-1).state.system.records[0].name;
  expect(about(events, 'IActivityClient.activityResumed').map(({ subject }) => subject)).toEqual([top]);
});
