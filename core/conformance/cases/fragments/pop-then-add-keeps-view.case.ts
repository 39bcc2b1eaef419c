// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#startWithPop
// A pop and an add of the same fragment cancel out.
import { expect } from 'android';
import { FRAGMENT_LIFE, times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit, shown } = launch();
const f = new F();
commit((t) => t.add('box', f).addToBackStack(null));
change((m) => {
  m.popBackStack();
  m.beginTransaction().add('box', f).addToBackStack(null).commit();
});
expect([shown(), times(F, 'onCreateView')]).toEqual([['F'], 1]);
change((m) => m.popBackStackImmediate());
expect([shown(), times(F, 'onCreateView')]).toEqual([[], 1]);
