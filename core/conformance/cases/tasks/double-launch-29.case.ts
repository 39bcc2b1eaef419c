// evidence: cts; source: platform/cts@784878b ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchOnDoubleLaunch
// The second activity opens a third from onCreate. API 29 ActivityStackSupervisor.processStoppingActivitiesLocked stops the newest first.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, log, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class C extends Activity {}
class B extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.startActivityForResult(new Intent(this, C), 1);
  }
}
for (const type of [A, B, C]) watch(type, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', TOP]);
const phone = new TestPhone(29, [A, B, C]);
phone.launch(A);
clearLog();
phone.start(A, B);
expect(log).toEqual(
  words(`A.${TOP}(false) A.onPause B.onCreate B.onStart B.onPostCreate B.onResume B.${TOP}(true)
  B.${TOP}(false) B.onPause C.onCreate C.onStart C.onPostCreate C.onResume C.${TOP}(true) B.onStop A.onStop`),
);
