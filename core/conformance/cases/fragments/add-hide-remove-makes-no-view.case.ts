// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#optimizeRemove
// It is attached and told that it is hidden, but gets no view.
import { expect, FragmentManager } from 'android';
import { FRAGMENT_LIFE, times, words } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, launch } from './host.ts';

watch(F, [...FRAGMENT_LIFE, 'onHiddenChanged']);
const { change, commit } = launch();
const f = new F();
const counts = () =>
  words('onCreateView onHiddenChanged(true) onHiddenChanged(false) onAttach onDetach').map((name) =>
    times(F, name),
  );
const id = commit(
  (t) => t.add('box', f).addToBackStack(null),
  (t) => t.hide(f).addToBackStack(null),
  (t) => t.remove(f).addToBackStack(null),
);
expect(counts()).toEqual([0, 1, 0, 1, 0]);
change((m) => m.popBackStackImmediate(id, FragmentManager.POP_BACK_STACK_INCLUSIVE));
expect(counts()).toEqual([0, 1, 1, 1, 1]);
