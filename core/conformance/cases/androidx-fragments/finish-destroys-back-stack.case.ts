// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#fragmentDestroyedOnFinish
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
