import { describe, expect, it } from 'vitest';
import cases from './data/lifecycle.json' with { type: 'json' };
import { BASES, checkLifecycle } from './lifecycle.ts';

describe.each(BASES)('lifecycle cases from %s', (basis) => {
  it.each(cases.filter((each) => each.basis === basis).map((each) => [each.id, each]))('%s', (_, each) => {
    expect(checkLifecycle([each]).failures).toEqual([]);
  });
});

describe('the runner', () => {
  const onTop = cases.find(({ id }) => id === 'api29-cts-launch-on-top');

  it('notices a wrong sequence', () => {
    // biome-ignore lint/suspicious/noThenProperty: the data's own field
    const { failures } = checkLifecycle([{ ...onTop, then: { A: [['onPause']] } }]);
    expect(failures).toEqual([`${onTop.id}: expected A to get [onPause], got [onPause,onStop]`]);
  });

  it('notices a wrong order', () => {
    expect(checkLifecycle([{ ...onTop, order: [['B.onCreate', 'A.onPause']] }]).passed).toBe(0);
  });
});
