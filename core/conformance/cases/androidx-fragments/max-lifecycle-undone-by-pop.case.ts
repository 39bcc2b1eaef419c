// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#setMaxLifecyclePopCommit
// A limit that is popped and set again in one message is still undone by the next pop.
import { expect } from 'android';
import { Lifecycle } from 'androidx';
import { F, G, H, launch } from './host.ts';

const { STARTED, RESUMED } = Lifecycle.State;
const states = (...fragments) => fragments.map((it) => it.getLifecycle().getCurrentState());
const { change, commit } = launch();
const [f, g, h] = [new F(), new G(), new H()];
const cover = (t, next) => t.hide(f).setMaxLifecycle(f, STARTED).add('box', next).addToBackStack(null);
commit((t) => t.add('box', f).addToBackStack(null));
commit((t) => cover(t, g));
expect(states(f, g)).toEqual([STARTED, RESUMED]);
change((m) => {
  m.popBackStack();
  cover(m.beginTransaction(), h).commit();
});
expect(states(f, h)).toEqual([STARTED, RESUMED]);
change((m) => m.popBackStack());
expect(states(f)).toEqual([RESUMED]);
