import { expect, test } from 'vitest';
import { attempt, edited, objection, onScreen, use } from './attempts.ts';
import { about, last, traceOf } from './support.ts';

test('in onCreate the field is still empty, and what is set there is overwritten', () => {
  const code = edited('saved-state/counter', [
    '[label, add, note] }));',
    `[label, add, note] })); console.log(note.getText().length); if (saved) note.setText('Mine');`,
  ]);
  const report = use('saved-state/counter', { code });
  expect(report.output).toEqual(['0', '0']);
  expect(onScreen(report)).toEqual(['0', '+1', 'Laps']);
});

test('of three launches only the second is restored, from the one save', () => {
  const events = traceOf('saved-state/when');
  expect(about(events, 'Activity.onSaveInstanceState').filter(isCounter)).toHaveLength(1);
  const created = about(events, 'Activity.onCreate').filter(isCounter);
  expect(created.map(({ details }) => details.savedState)).toEqual([false, true, false]);
  expect(about(events, 'Activity.onRestoreInstanceState').map(({ subject }) => subject)).toEqual([
    created[1].subject,
  ]);
});

function isCounter({ subject }) {
  return subject.startsWith('Counter');
}

test('the system gets the Bundle with the report of the stop, and still has it after the kill', () => {
  const held = ({ state }) => state.system.records.find(({ name }) => name === 'Counter').savedState;
  expect(held(about(last('home', 'saved-state/when'), 'IActivityClient.activityStopped')[0])).toBeNull();
  expect(held(last('killProcess', 'saved-state/when').at(-1))).not.toBeNull();
});

test('the walk starts at the content view, and leaves the label an empty entry', () => {
  const walk = about(last('home', 'saved-state/inside'), 'View.savesState');
  expect(walk.map(({ details }) => `${details.id} ${details.outcome}`)).toEqual([
    'android:id/content empty',
    'null skipped',
    'name saved',
    'null skipped',
    'pin skipped',
    'label empty',
    'frozen saved',
  ]);
});

test('the children of a container that does not save are still asked', () => {
  const code = edited('saved-state/views', ['{ children:', `{ id: 'form', saveEnabled: false, children:`]);
  expect(onScreen(use('saved-state/views', { code }))).toContain('Kept: an id');
});

test.each([10, 18, 22, 29, 34, 36, 37])('on %i, the same two views are kept', (api) => {
  const kept = onScreen(use('saved-state/views', { defaults: { api } })).filter((text) => /^Kept/.test(text));
  expect(kept).toEqual(['Kept: an id', 'Kept: freezesText']);
});

test('the checkout loses both fields without a crash, and with super only the city', () => {
  const checkout = 'saved-state/checkout';
  expect(onScreen(use(checkout))).toEqual(['2', 'One more', '', '']);
  const code = edited(checkout, ['out.putInt(', 'super.onSaveInstanceState(out); out.putInt(']);
  expect(onScreen(use(checkout, { code }))).toEqual(['2', 'One more', '1 Mill Lane', '']);
  expect(objection(checkout, attempt(checkout, 'wrong-3'))).toContain('after the process was killed');
});

test.each([
  ['killProcess', 'Laps'],
  ['removeFromRecents', ''],
  ['forceStop', ''],
])('after Home and %s, the note is "%s"', (action, note) => {
  const code = `${edited('saved-state/counter')} phone.home(); phone.${action}(); phone.launch(Counter);`;
  expect(onScreen(use('saved-state/counter', { code })).at(-1)).toBe(note);
});

test('the dial crashes with an IllegalStateException, until it stores what super returns', () => {
  const crash = (code) => use('saved-state/no-super', { code }).devices[0].state.system.crash;
  expect(crash().name).toContain('IllegalStateException');
  const fixed = edited('saved-state/no-super', [
    'return state;',
    `state.putParcelable('super', super.onSaveInstanceState()); return state; }
     onRestoreInstanceState(state) { super.onRestoreInstanceState(state.getParcelable('super'));`,
  ]);
  expect(crash(fixed)).toBeNull();
});
