// evidence: device-log; source: https://pastebin.com/wY7bvZmc
// A FragmentActivity, 2019, logging after super: fragments start inside super.onStart but resume after onResume.
import { Device, expect, TextView } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { box, words } from '../fragment-driver.ts';
import { clearLog, LIFE, log, watch } from '../recording.ts';

class F extends Fragment {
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
watch(A, [...LIFE, 'onSaveInstanceState'], true);
watch(F, ['onStart', 'onResume', 'onPause', 'onStop'], true);
const phone = new Device({ api: 29 });
phone.install({ activities: [A] });
phone.launch(A);
expect(log.slice(-4)).toEqual(words('F.onStart A.onStart A.onResume F.onResume'));
clearLog();
phone.home();
phone.launch(A);
expect(log.slice(0, 9)).toEqual(
  words(
    'F.onPause A.onPause F.onStop A.onStop A.onSaveInstanceState A.onRestart F.onStart A.onStart A.onResume',
  ),
);
