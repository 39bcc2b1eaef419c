// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#optimizeHide
// The fragment hears only of the first hide.
import { expect } from 'android';
import { FRAGMENT_LIFE, times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit, shown } = launch();
const f = new F();
const counts = () => [times(F, 'onHiddenChanged(false)'), times(F, 'onHiddenChanged(true)')];
const id = commit((t) => t.add('box', f).hide(f).addToBackStack(null));
expect(counts()).toEqual([0, 1]);
commit(
  (t) => t.show(f).addToBackStack(null),
  (t) => t.remove(f).addToBackStack(null),
  (t) => t.add('box', f).addToBackStack(null),
  (t) => t.hide(f).addToBackStack(null),
);
expect([shown(), counts()]).toEqual([['F'], [0, 1]]);
change((m) => m.popBackStackImmediate(id, 0));
expect([shown(), counts()]).toEqual([['F'], [0, 1]]);
