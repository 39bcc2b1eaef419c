// evidence: cts; source: platform/cts@81a14a4 ActivityLifecycleKeyguardTests.java#testSingleLaunch
// Behind the lock screen an activity is launched, and stopped straight away.
import { Activity, expect } from 'android';
import { LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
watch(A, LIFE);
const phone = new TestPhone(34, [A]);
phone.setScreenLock(true);
phone.screenOff();
phone.screenOn();
phone.amStart(A);
expect(of(A)).toEqual(words('onCreate onStart onResume onPause onStop'));
