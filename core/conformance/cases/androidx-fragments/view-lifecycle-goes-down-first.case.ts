// evidence: model-labelled; source: AndroidX Fragment.performPause, performStop (read in decompiled copies of the library)
// The view's observers hear of a pause and a stop before the fragment's.
import { Device, expect, TextView } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { box, words } from '../fragment-driver.ts';
import { log } from '../recording.ts';

const observer = (who) => ({
  onPause: () => log.push(`${who}.onPause`),
  onStop: () => log.push(`${who}.onStop`),
});
class F extends Fragment {
  onCreateView() {
    this.getLifecycle().addObserver(observer('fragment'));
    this.getViewLifecycleOwner().getLifecycle().addObserver(observer('view'));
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
phone.launch(A);
phone.home();
expect(log).toEqual(words('view.onPause fragment.onPause view.onStop fragment.onStop'));
