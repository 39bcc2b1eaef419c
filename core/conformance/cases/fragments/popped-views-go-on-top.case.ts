// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#removeFragments
// A fragment that Back brings back goes on top, not to its old place.
import { expect } from 'android';
import { words } from '../fragment-driver.ts';
import { F, G, H, launch, Pane } from './host.ts';

const { change, commit, shown } = launch();
class I extends Pane {}
const [f, g, h, i] = [new F(), new G(), new H(), new I()];
commit((t) => t.add('box', f).add('box', g).add('box', h).add('box', i));
commit((t) => t.remove(i).addToBackStack(null));
commit((t) => t.remove(g).addToBackStack(null));
commit((t) => t.remove(h).remove(f).addToBackStack(null));
for (const expected of ['F H', 'F H G', 'F H G I']) {
  change((m) => m.popBackStack());
  expect(shown()).toEqual(words(expected));
}
