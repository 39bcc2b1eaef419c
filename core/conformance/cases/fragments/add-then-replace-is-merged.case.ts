// evidence: cts; source: TeamWin/android_cts@2df1b1c tests/fragment/src/android/fragment/cts/FragmentOptimizationTest.java#addReplace
// Platform fragments. Release inferred: 8.0; 29. API 29 BackStackRecord's constructor turns reordering on for targets above 25.
import { Activity, Device, expect, Fragment, TextView } from 'android';
import { box } from '../fragment-driver.ts';
import { log, watch } from '../recording.ts';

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
class A extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
  }
}
watch(F, ['onCreateView']);
const phone = new Device({ api: 29 });
phone.install({ activities: [A] });
phone.launch(A);
phone.onActivity(A, (a) => {
  const manager = a.getFragmentManager();
  manager.beginTransaction().add('box', new F()).addToBackStack(null).commit();
  manager.beginTransaction().replace('box', new G()).addToBackStack(null).commit();
  manager.executePendingTransactions();
});
expect(log).toEqual([]);
