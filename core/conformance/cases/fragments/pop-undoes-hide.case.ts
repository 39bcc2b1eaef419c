// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#hideFragment
// The view stays in its container throughout.
import { expect, View } from 'android';
import { F, launch } from './host.ts';

const { change, commit, shown } = launch();
const f = new F();
commit((t) => t.add('box', f));
commit((t) => t.hide(f).addToBackStack(null));
expect([shown(), f.getView().getVisibility()]).toEqual([['F'], View.GONE]);
change((m) => m.popBackStack());
expect([f.isHidden(), f.getView().getVisibility()]).toEqual([false, View.VISIBLE]);
