// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#optimizeAttach
// A detach and an attach cancel out, and the hide between them does not.
import { expect } from 'android';
import { FRAGMENT_LIFE, times, words } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit } = launch();
const f = new F();
const counts = () =>
  words('onDestroyView onCreateView onHiddenChanged(true) onHiddenChanged(false)').map((name) =>
    times(F, name),
  );
const id = commit((t) => t.add('box', f).addToBackStack(null));
commit(
  (t) => t.detach(f).addToBackStack(null),
  (t) => t.hide(f).addToBackStack(null),
  (t) => t.attach(f).addToBackStack(null),
);
expect(counts()).toEqual([0, 1, 1, 0]);
change((m) => m.popBackStack(id, 0));
expect(counts()).toEqual([0, 1, 1, 1]);
