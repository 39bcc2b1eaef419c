// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#childFragmentViewDestroyedWithParent
// The test's animation is left out.
import { expect } from 'android';
import { Fragment, Lifecycle } from 'androidx';
import { box } from '../fragment-driver.ts';
import { G, launch } from './host.ts';

class Parent extends Fragment {
  onCreateView() {
    return box('inner');
  }
}
const [parent, child] = [new Parent(), new G()];
const { change, commit } = launch();
commit((t) => t.add('box', parent));
change(() => parent.getChildFragmentManager().beginTransaction().add('inner', child).commitNow());
const owner = child.getViewLifecycleOwner();
change((_, activity) => activity.recreate());
expect(owner.getLifecycle().getCurrentState()).toBe(Lifecycle.State.DESTROYED);
