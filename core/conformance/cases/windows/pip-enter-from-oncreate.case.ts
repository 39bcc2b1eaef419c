// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testPipOnLaunch
// The activity beneath may or may not be stopped on the way.
// The test is from about Android 11; its activity is taken to handle size changes.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.enterPictureInPictureMode();
  }
}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(A);
clearLog();
start(phone, A, Pip);
expect([words('onPause onResume'), words('onPause onStop onRestart onStart onResume')]).toContainEqual(of(A));
expect(of(Pip)).toEqual(words('onCreate onStart onResume onPause'));
