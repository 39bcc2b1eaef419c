// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#basicBackStack
// Fragments without views go on the back stack like any other.
import { expect, Fragment } from 'android';
import { launch } from './host.ts';

const { change, commit } = launch();
const [f, g] = [new Fragment(), new Fragment()];
commit((t) => t.add(f, '1'));
commit((t) => t.remove(f).add(g, '2').addToBackStack('stack1'));
expect([f.isAdded(), g.isAdded()]).toEqual([false, true]);
change((m) => m.popBackStack());
expect([f.isAdded(), g.isAdded()]).toEqual([true, false]);
