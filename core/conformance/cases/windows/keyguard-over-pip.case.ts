// evidence: cts; source: platform/cts@81a14a4 ActivityLifecycleKeyguardTests.java#testKeyguardShowHideOverPip
// The small window stops behind the lock screen, and passes through onResume on its way back to paused.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from '../tasks/steps.ts';
import { pin, SIZES } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new TestPhone(34, [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }]);
phone.launch(A);
phone.start(A, Pip);
pin(phone, Pip);
phone.setScreenLock(true);
clearLog();
phone.screenOff();
phone.screenOn();
expect([of(A), of(Pip)]).toEqual([words('onPause onStop'), ['onStop']]);
clearLog();
phone.unlock();
expect(of(A)).toEqual(words('onRestart onStart onResume'));
expect(of(Pip)).toEqual(words('onRestart onStart onResume onPause'));
