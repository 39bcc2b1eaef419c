// evidence: androidx-test; source: androidx/androidx@10e7210 fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentReorderingTest.kt#stopBeforeStart
// With reordering, two fragments that swap places are never started together, either way. Holds from Fragment 1.3.
import { Device, expect, TextView } from 'android';
import { Fragment, FragmentActivity, Lifecycle } from 'androidx';
import { box } from '../fragment-driver.ts';

class F extends Fragment {
  onCreateView() {
    return new TextView(this.getActivity());
  }
}
class G extends Fragment {
  onCreateView() {
    return new TextView(this.getActivity());
  }
}
class A extends FragmentActivity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
    if (!state) this.getSupportFragmentManager().beginTransaction().add('box', new F(), 'first').commit();
  }
}
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
const change = (action) => phone.onActivity(A, (a) => action(a.getSupportFragmentManager()));
phone.launch(A);
const next = new G();
const started = {};
const note = (when) => () => (started[when] = next.getLifecycle().getCurrentState());
change((m) =>
  m
    .findFragmentByTag('first')
    .getLifecycle()
    .addObserver({ onStop: note('replace'), onStart: note('pop') }),
);
change((m) =>
  m.beginTransaction().replace('box', next).addToBackStack(null).setReorderingAllowed(true).commit(),
);
delete started.pop;
change((m) => m.popBackStackImmediate());
const low = [Lifecycle.State.DESTROYED, Lifecycle.State.INITIALIZED, Lifecycle.State.CREATED];
expect(low).toContain(started.replace);
expect(low).toContain(started.pop);
