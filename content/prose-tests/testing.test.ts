import { expect, test } from 'vitest';
import { edited, onScreen, use } from './attempts.ts';
import { last } from './support.ts';

const RETURN = 'phone.launch(Main);';
const countsAfter = (steps) => {
  const code = `${edited('testing/counters')}\n${steps}`;
  return onScreen(use('testing/counters', { code }))
    .join()
    .match(/(?<=: )\d+/g)
    .map(Number);
};

test.each([
  ['phone.setNightMode(true);', [1, 1, 1]],
  ['phone.onActivity(Main, (main) => main.recreate());', [1, 1, 1]],
  [`phone.home(); phone.forceStop(); ${RETURN}`, [0, 0, 0]],
  [`phone.removeFromRecents(); ${RETURN}`, [0, 0, 0]],
  [`phone.rotate(0); phone.killProcess(); ${RETURN}`, [0, 0, 0]],
])('the ViewModel, the singleton and the saved state after "%s"', (steps, counts) => {
  expect(countsAfter(steps)).toEqual(counts);
});

test('after a swipe the activity opens with nothing to restore', () => {
  const methods = last('launch', 'testing/swipe').map(({ method }) => method);
  expect(methods).toContain('onCreate');
  expect(methods).not.toContain('onRestoreInstanceState');
});

test.each([
  ['phone.rotate(90);', undefined],
  ['phone.home();', expect.stringContaining('TransactionTooLargeException')],
])('the photo that recreate() let through, after "%s"', (steps, message) => {
  const code = `${edited('testing/recreate')}\n${steps}`;
  expect(use('testing/recreate', { code }).devices[0].state.system.crash?.message).toEqual(message);
});
