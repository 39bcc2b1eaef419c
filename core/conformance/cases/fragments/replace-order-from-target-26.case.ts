// evidence: model-labelled; source: API 34 android/app/FragmentManager.java executeOpsTogether, addAddedFragments, moveToState; BackStackRecord constructor
// For targets above 25 the platform reorders: the new fragment is resumed before the old one pauses.
import { Activity, Device, expect, Fragment, TextView } from 'android';
import { box, FRAGMENT_LIFE, words } from '../fragment-driver.ts';
import { clearLog, log, watch } from '../recording.ts';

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
    if (!state) this.getFragmentManager().beginTransaction().add('box', new F(), 'first').commit();
  }
}
for (const type of [F, G]) watch(type, FRAGMENT_LIFE);
const phone = new Device({ api: 34 });
phone.install({ targetSdk: 34, activities: [A] });
phone.launch(A);
clearLog();
phone.onActivity(A, (a) => a.getFragmentManager().beginTransaction().replace('box', new G()).commit());
expect(log).toEqual(
  words(`G.onAttach G.onCreate G.onCreateView G.onActivityCreated G.onStart G.onResume
  F.onPause F.onStop F.onDestroyView F.onDestroy F.onDetach`),
);
