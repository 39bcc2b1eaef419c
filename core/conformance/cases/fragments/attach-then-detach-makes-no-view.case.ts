// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#optimizeDetach
// A fragment that is added and detached at once is attached to its activity, without a view.
import { expect } from 'android';
import { FRAGMENT_LIFE, times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit, shown } = launch();
const f = new F();
const id = commit((t) => t.add('box', f).detach(f).addToBackStack(null));
expect([times(F, 'onAttach'), times(F, 'onCreateView'), f.isDetached()]).toEqual([1, 0, true]);
commit(
  (t) => t.attach(f).addToBackStack(null),
  (t) => t.hide(f).addToBackStack(null),
  (t) => t.detach(f).addToBackStack(null),
);
expect([shown(), times(F, 'onHiddenChanged(true)'), f.isHidden()]).toEqual([[], 1, true]);
change((m) => m.popBackStack(id, 0));
expect([times(F, 'onHiddenChanged(false)'), times(F, 'onDetach'), f.isHidden()]).toEqual([1, 0, false]);
