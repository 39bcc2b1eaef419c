import { expect, test } from 'vitest';
import { attempt, edited, objection, onScreen, use } from './attempts.ts';
import { APP, about } from './support.ts';

const ranks = ({ processes }) => Object.fromEntries(processes.map(({ name, adj }) => [name, adj]));

test('a turn and a kill both hand onCreate a Bundle, but only the turn keeps the ViewModel', () => {
  const after = (...press) => {
    const { events, state } = use('survival/basket', { press }).devices[0];
    const { activities } = state.apps.find(({ process }) => process === APP);
    return [about(events, 'Activity.onCreate').at(-1).details.savedState, ...activities[0].retained];
  };
  expect(after()).toEqual([true, 'Basket#1']);
  expect(after({ type: 'home' }, { type: 'killProcess' }, { type: 'launch' })).toEqual([true, 'Basket#2']);
});

test('the old instance hands the store on and keeps its ViewModels, and the new one finds it', () => {
  const { events } = use('survival/handover').devices[0];
  const from = events.findLastIndex(
    ({ topic }) => topic === 'ComponentActivity.onRetainNonConfigurationInstance',
  );
  const decisions = events.slice(from).filter(({ library, kind }) => library && kind === 'decision');
  expect(decisions.slice(0, 3).map(({ details }) => details.outcome)).toEqual([
    'keep',
    'handed over',
    'reused',
  ]);
});

test.each([29, 34, 36, 37])('on %i, the four apps have the scores of the table', (api) => {
  const { events } = use('survival/ladder', { defaults: { api } }).devices[0];
  expect(ranks(about(events, 'Device.lowMemory')[0].state.system)).toMatchObject({
    maps: 0,
    music: 200,
    'com.android.launcher': 600,
    mail: 700,
    notes: 900,
  });
});

test('under its dialog the activity stays resumed, and its process in the foreground', () => {
  const { system } = use('survival/dialog').devices[0].state;
  expect([system.records[0].state, ranks(system)[APP]]).toEqual(['RESUMED', 0]);
});

test('the seat survives a turn but not a kill, and neither does one in a static field', () => {
  const seat = 'survival/seat';
  expect(onScreen(use(seat))).toEqual(['Seat: none']);
  expect(objection(seat, edited(seat))).toContain('after the process was killed');
  expect(objection(seat, attempt(seat, 'wrong-2'))).toContain('after the process was killed');
});
