// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#childFragmentManagerDestroyedWhenRetainedFragmentRemoved
// A retained fragment that was removed can join a later activity.
import { expect } from 'android';
import { Fragment } from 'androidx';
import { launch } from './host.ts';

const { phone, change, commit } = launch();
const f = new Fragment();
f.setRetainInstance(true);
commit((t) => t.add(f, 'tag'));
commit((t) => t.remove(f));
change((_, activity) => activity.recreate());
commit((t) => t.add(f, 'tag'));
expect([phone.crash, f.isResumed()]).toEqual([null, true]);
