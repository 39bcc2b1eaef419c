// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testLaunchBelowPip
// Another task opens beneath the small window, which hears nothing.
// The test is from about Android 11; its activity is taken to handle size changes.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.enterPictureInPictureMode();
  }
}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.install({ package: 'com.example.other', activities: [A] });
phone.launch(Pip);
clearLog();
phone.launch(A);
expect(log).toEqual(words('A.onCreate A.onStart A.onResume'));
