// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testGoToPip
// The small window is only paused, and what it covered comes back. The test pins it from the shell.
// The test is from about Android 11; its activity is taken to handle size changes.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(A);
start(phone, A, Pip);
clearLog();
phone.onActivity(Pip, (a) => a.enterPictureInPictureMode());
expect([of(A), of(Pip)]).toEqual([words('onRestart onStart onResume'), ['onPause']]);
