// evidence: androidx-test; source: androidx/androidx@3762a3b fragment/fragment/src/androidTest/java/androidx/fragment/app/NestedFragmentRestoreTest.kt#restoreViewStateTest
// After recreate(), the child's view exists when the parent's state is restored, and its own state is restored later.
import { Device, expect, TextView } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { box, words } from '../fragment-driver.ts';
import { clearLog, log, watch } from '../recording.ts';

class Child extends Fragment {
  onCreateView() {
    return new TextView(this.getActivity());
  }
}
class Parent extends Fragment {
  onCreate(state) {
    super.onCreate(state);
    const manager = this.getChildFragmentManager();
    if (!manager.findFragmentByTag('child')) manager.beginTransaction().add(new Child(), 'child').commitNow();
  }
  onCreateView() {
    return new TextView(this.getActivity());
  }
}
class A extends FragmentActivity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
  }
}
watch(Parent, ['onViewStateRestored']);
watch(Child, ['onCreateView', 'onViewStateRestored']);
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
phone.launch(A);
phone.onActivity(A, (a) =>
  a.getSupportFragmentManager().beginTransaction().add(new Parent(), 'parent').commitNow(),
);
clearLog();
phone.onActivity(A, (a) => a.recreate());
expect(log).toEqual(words('Child.onCreateView Parent.onViewStateRestored Child.onViewStateRestored'));
