// evidence: model-labelled; source: API 22 android/app/BackStackRecord.java run (OP_REPLACE)
// The loop removes from the list that it walks upwards, so the second of two fragments stays.
import { Activity, Device, expect, Fragment, TextView } from 'android';
import { box } from '../fragment-driver.ts';

class F extends Fragment {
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
const phone = new Device({ api: 22 });
phone.install({ activities: [A] });
phone.launch(A);
const all = [new F(), new F(), new F()];
phone.onActivity(A, (a) =>
  a.getFragmentManager().beginTransaction().add('box', all[0]).add('box', all[1]).commit(),
);
phone.onActivity(A, (a) => a.getFragmentManager().beginTransaction().replace('box', all[2]).commit());
expect(all.map((f) => f.isAdded())).toEqual([false, true, true]);
