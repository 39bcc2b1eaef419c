// evidence: androidx-test; source: androidx/androidx@598b9ba fragment/fragment/src/androidTest/java/androidx/fragment/app/OnBackPressedCallbackTest.kt#testBackPressWithChildFragmentOverFragmentCallback
// Back reaches down the chain of primary navigation fragments before the activity's own back stack.
// The test's OnBackPressedCallback is left out.
import { Device, expect } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { box } from '../fragment-driver.ts';

class Parent extends Fragment {
  onCreateView() {
    return box('inner');
  }
}
class Child extends Fragment {}
class Grandchild extends Fragment {}
class A extends FragmentActivity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
  }
}
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
const change = (action) => phone.onActivity(A, (a) => action(a.getSupportFragmentManager()));
phone.launch(A);
const [parent, child] = [new Parent(), new Child()];
change((m) =>
  m
    .beginTransaction()
    .replace('box', parent)
    .setPrimaryNavigationFragment(parent)
    .addToBackStack('s')
    .commit(),
);
change(() =>
  parent
    .getChildFragmentManager()
    .beginTransaction()
    .add(child, 'child')
    .setPrimaryNavigationFragment(child)
    .commit(),
);
change(() =>
  child
    .getChildFragmentManager()
    .beginTransaction()
    .add(new Grandchild(), 'last')
    .addToBackStack(null)
    .commit(),
);
phone.back();
expect(change(() => child.getChildFragmentManager().findFragmentByTag('last'))).toBeNull();
