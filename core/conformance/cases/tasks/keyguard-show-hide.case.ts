// evidence: cts; source: platform/cts@81a14a4 ActivityLifecycleKeyguardTests.java#testKeyguardShowHide
// It stays stopped while the lock screen shows.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
watch(A, LIFE);
const phone = new TestPhone(34, [A]);
phone.amStart(A);
phone.setScreenLock(true);
phone.screenOff();
phone.screenOn();
expect(of(A)).toEqual(words('onCreate onStart onResume onPause onStop'));
clearLog();
phone.unlock();
expect(of(A)).toEqual(words('onRestart onStart onResume'));
