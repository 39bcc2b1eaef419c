// evidence: androidx-test; source: androidx/androidx@08fc044 fragment/fragment/src/androidTest/java/androidx/fragment/app/DialogFragmentTest.kt#testCancelDialog, #testCancelDestroyedDialog
// onCancel follows cancel(), unless the fragment is removed before the message arrives.
import { Device, expect } from 'android';
import { DialogFragment, FragmentActivity } from 'androidx';
import { box } from '../fragment-driver.ts';
import { clearLog, log, watch } from '../recording.ts';

class F extends DialogFragment {}
class A extends FragmentActivity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
  }
}
watch(F, ['onCancel']);
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
const change = (action) => phone.onActivity(A, (a) => action(a.getSupportFragmentManager()));
phone.launch(A);
const calls = [false, true].map((remove) => {
  const f = new F();
  clearLog();
  change((m) => m.beginTransaction().add(f, 'dialog').commitNow());
  change((m) => {
    f.getDialog().cancel();
    if (remove) m.beginTransaction().remove(f).commitNow();
  });
  return log.length;
});
expect(calls).toEqual([1, 0]);
