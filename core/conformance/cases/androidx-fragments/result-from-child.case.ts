// evidence: androidx-test; source: androidx/androidx@b35dd9f fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentResultTest.kt#testChildFragmentResult
// A parent listens on its child manager.
import { Bundle, expect } from 'android';
import { Fragment } from 'androidx';
import { launch, Pane } from './host.ts';

class Parent extends Pane {
  heard = false;
  onCreate(saved) {
    super.onCreate(saved);
    this.getChildFragmentManager().setFragmentResultListener('key', this, () => {
      this.heard = true;
    });
  }
}
class Child extends Fragment {
  onStart() {
    super.onStart();
    this.setFragmentResult('key', new Bundle());
  }
}
const parent = new Parent();
const { change, commit } = launch();
commit((t) => t.add('box', parent));
change(() => parent.getChildFragmentManager().beginTransaction().add(new Child(), 'child').commit());
expect(parent.heard).toBe(true);
