// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#setMaxLifecycleOnDifferentFragments
// Each fragment has its own limit.
import { expect } from 'android';
import { Lifecycle } from 'androidx';
import { F, G, launch } from './host.ts';

const { CREATED, STARTED } = Lifecycle.State;
const states = (...fragments) => fragments.map((it) => it.getLifecycle().getCurrentState());
const { commit } = launch();
const [f, g] = [new F(), new G()];
commit((t) => t.add('box', f).add('box', g).setMaxLifecycle(f, STARTED).setMaxLifecycle(g, CREATED));
expect(states(f, g)).toEqual([STARTED, CREATED]);
