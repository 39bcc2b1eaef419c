// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#removeDetatchedView
// Neither the remove nor its pop gives it a view.
import { expect } from 'android';
import { F, launch } from './host.ts';

const { change, commit, shown } = launch();
const f = new F();
commit((t) => t.add('box', f, '1').detach(f));
commit((t) => t.remove(f).addToBackStack(null));
change((m) => m.popBackStack());
expect([shown(), change((m) => m.findFragmentByTag('1').isDetached())]).toEqual([[], true]);
