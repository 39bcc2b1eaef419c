// evidence: cts; source: platform/cts@81a14a4 ActivityLifecycleKeyguardTests.java#testKeyguardShowHideOverSplitScreen
// Both halves stop behind the lock screen, and both come back.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from '../tasks/steps.ts';

class A extends Activity {}
class Side extends Activity {}
for (const type of [A, Side]) watch(type, LIFE);
const phone = new TestPhone(34, [A, Side]);
phone.launch(A);
phone.splitScreen(Side);
phone.setScreenLock(true);
clearLog();
phone.screenOff();
phone.screenOn();
for (const type of [A, Side]) expect(of(type)).toEqual(words('onPause onStop'));
clearLog();
phone.unlock();
for (const type of [A, Side]) expect(of(type)).toEqual(words('onRestart onStart onResume'));
