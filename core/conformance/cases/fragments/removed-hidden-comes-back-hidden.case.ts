// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#removeHiddenView
// Its new view is GONE.
import { expect, View } from 'android';
import { F, launch } from './host.ts';

const { change, commit, shown } = launch();
const f = new F();
commit((t) => t.add('box', f).hide(f));
commit((t) => t.remove(f).addToBackStack(null));
expect(shown()).toEqual([]);
change((m) => m.popBackStack());
expect([shown(), f.isHidden(), f.getView().getVisibility()]).toEqual([['F'], true, View.GONE]);
