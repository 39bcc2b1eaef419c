// evidence: cts; source: TeamWin/android_cts@50a7830 tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#middlePop
// A fragment that is added and popped in one batch is never attached.
import { expect } from 'android';
import { FRAGMENT_LIFE, times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, G, launch } from './host.ts';

for (const type of [F, G]) watch(type, FRAGMENT_LIFE);
const { change, shown } = launch();
change((m) => {
  m.beginTransaction().add('box', new F()).addToBackStack(null).commit();
  m.popBackStack();
  m.beginTransaction().add('box', new G()).addToBackStack(null).commit();
});
expect([shown(), times(F, 'onAttach'), times(G, 'onCreateView')]).toEqual([['G'], 0, 1]);
change((m) => m.popBackStackImmediate());
expect([shown(), times(G, 'onDetach')]).toEqual([[], 1]);
