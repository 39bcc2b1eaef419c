// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#viewReplace
// A replaced fragment loses its view, and gets another on the way back.
import { expect } from 'android';
import { F, G, launch } from './host.ts';

const { change, commit } = launch();
const [f, g] = [new F(), new G()];
commit((t) => t.add('box', f));
const first = f.getView();
commit((t) => t.replace('box', g).addToBackStack(null));
expect([f.getView(), first.isAttachedToWindow()]).toEqual([null, false]);
change((m) => m.popBackStack());
expect([g.getView(), f.getView() === first, f.getView().isAttachedToWindow()]).toEqual([null, false, true]);
