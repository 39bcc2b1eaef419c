// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testPipAboveSplitScreen
// Entering picture-in-picture from one half leaves the other half alone.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
class Pip extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    this.enterPictureInPictureMode();
  }
}

for (const type of [A, Side, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    A,
    { class: Side, taskAffinity: 'side' },
    { class: Pip, supportsPictureInPicture: true, configChanges: SIZES },
  ],
});
phone.launch(A);
phone.splitScreen(Side);
clearLog();
start(phone, Side, Pip);
expect([of(A), of(Pip)]).toEqual([[], words('onCreate onStart onResume onPause')]);
expect([words('onPause onResume'), words('onPause onStop onRestart onStart onResume')]).toContainEqual(
  of(Side),
);
