// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#optimizeAdd
// A remove and an add cancel out, going forward and going back.
import { expect } from 'android';
import { FRAGMENT_LIFE, times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit, shown } = launch();
const f = new F();
const id = commit((t) => t.add('box', f).addToBackStack(null));
commit(
  (t) => t.remove(f).addToBackStack(null),
  (t) => t.add('box', f).addToBackStack(null),
);
expect([shown(), times(F, 'onCreateView')]).toEqual([['F'], 1]);
change((m) => m.popBackStack(id, 0));
expect([shown(), times(F, 'onCreateView')]).toEqual([['F'], 1]);
