// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testSplitScreenBelowPip
// The small window hears nothing of a split screen under it.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { pin, SIZES } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
class Pip extends Activity {}
watch(Pip, LIFE);
watch(Side, LIFE);
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: Pip, supportsPictureInPicture: true, configChanges: SIZES },
    { class: A, taskAffinity: 'a' },
    { class: Side, taskAffinity: 'side' },
  ],
});
phone.launch(Pip);
pin(phone, Pip);
clearLog();
phone.launch(A);
phone.splitScreen(Side);
expect(log).toEqual(words('Side.onCreate Side.onStart Side.onResume'));
