// evidence: androidx-test; source: androidx/androidx@09ddcd4 fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentViewLifecycleTest.kt#testFragmentViewLifecycleDetach, #testFragmentViewLifecycleReattach
// detach ends the view's lifecycle and makes its owner unavailable; attach makes a new one.
import { Device, expect, TextView } from 'android';
import { Fragment, FragmentActivity, Lifecycle } from 'androidx';
import { box, thrown } from '../fragment-driver.ts';

class F extends Fragment {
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
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
const change = (action) => phone.onActivity(A, (a) => action(a.getSupportFragmentManager()));
const stateOf = (owner) => owner.getLifecycle().getCurrentState();
phone.launch(A);
const f = new F();
change((m) => m.beginTransaction().add('box', f).commitNow());
const first = f.getViewLifecycleOwner();
expect(stateOf(first)).toBe(Lifecycle.State.RESUMED);
change((m) => m.beginTransaction().detach(f).commitNow());
expect(stateOf(first)).toBe(Lifecycle.State.DESTROYED);
expect(change(() => thrown(() => f.getViewLifecycleOwner()))).toContain('IllegalStateException');
change((m) => m.beginTransaction().attach(f).commitNow());
expect([f.getViewLifecycleOwner() === first, stateOf(f.getViewLifecycleOwner())]).toEqual([
  false,
  Lifecycle.State.RESUMED,
]);
