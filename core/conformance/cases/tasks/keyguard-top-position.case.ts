// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionRemovedBehindLockScreen
// The top position is lost before the pause, and comes back with the resume.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
watch(A, [...LIFE, TOP]);
const phone = new TestPhone(34, [{ class: A, configChanges: SIZES }]);
phone.launch(A);
phone.setScreenLock(true);
clearLog();
phone.screenOff();
phone.screenOn();
expect(of(A)).toEqual(words(`${TOP}(false) onPause onStop`));
clearLog();
phone.unlock();
expect(of(A)).toEqual(words(`onRestart onStart onResume ${TOP}(true)`));
