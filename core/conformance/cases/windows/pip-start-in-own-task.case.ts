// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testIntoPipSameTask
// An activity that is started from the small window opens in it, paused, and stops the first.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { pin, SIZES, start } from '../window-driver.ts';

class B extends Activity {}
class Pip extends Activity {}
for (const type of [B, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }, B] });
phone.launch(Pip);
pin(phone, Pip);
clearLog();
start(phone, Pip, B);
expect([of(Pip), of(B).at(-1)]).toEqual([['onStop'], 'onPause']);
