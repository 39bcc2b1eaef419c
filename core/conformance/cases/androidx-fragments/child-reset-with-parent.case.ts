// evidence: androidx-test; source: androidx/androidx@a9b06aa fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentLifecycleTest.kt#childFragmentInitWhenParentRemoved
// The child of a removed fragment is left as if new.
import { expect } from 'android';
import { Fragment } from 'androidx';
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
const lifecycle = child.getLifecycle();
commit((t) => t.remove(parent));
expect(child.getLifecycle()).not.toBe(lifecycle);
