// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#addRemoveAdd
// One transaction may add, remove and add the same fragment.
import { expect } from 'android';
import { F, launch } from './host.ts';

const { change, commit, shown } = launch();
const f = new F();
commit((t) => t.add('box', f).remove(f).add('box', f).addToBackStack(null));
expect(shown()).toEqual(['F']);
change((m) => m.popBackStack());
expect(shown()).toEqual([]);
