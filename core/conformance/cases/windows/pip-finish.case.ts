// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testDestroyPip
// The small window is paused already, and what is under it hears nothing of its end.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { finish, pin, SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(A);
start(phone, A, Pip);
pin(phone, Pip);
clearLog();
finish(phone, Pip);
expect(log).toEqual(['Pip.onStop', 'Pip.onDestroy']);
