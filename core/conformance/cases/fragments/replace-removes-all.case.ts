// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#viewReplaceMultiple
// Both fragments of the container go, and come back in their order.
import { expect } from 'android';
import { F, G, H, launch } from './host.ts';

const { change, commit, shown } = launch();
commit(
  (t) => t.add('box', new F()),
  (t) => t.add('box', new G()),
);
commit((t) => t.replace('box', new H()).addToBackStack(null));
expect(shown()).toEqual(['H']);
change((m) => m.popBackStack());
expect(shown()).toEqual(['F', 'G']);
