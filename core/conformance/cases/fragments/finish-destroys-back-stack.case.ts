// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#fragmentDestroyedOnFinish
// The one on the back stack is destroyed too.
import { expect } from 'android';
import { times } from '../fragment-driver.ts';
import { watch } from '../recording.ts';
import { F, G, launch } from './host.ts';

for (const type of [F, G]) watch(type, ['onDestroy']);
const { change, commit } = launch();
commit((t) => t.add('box', new F()));
commit((t) => t.replace('box', new G()).addToBackStack(null));
change((_, activity) => activity.finish());
expect([times(F, 'onDestroy'), times(G, 'onDestroy')]).toEqual([1, 1]);
