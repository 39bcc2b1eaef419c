// evidence: cts; source: platform/cts@0d72789 ActivityTests.java#testReleaseActivityInstance_visible, #testReleaseActivityInstance_invisible
// Only a hidden instance is released, and it is made again when it is uncovered.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
watch(A, LIFE);
const phone = new TestPhone(34, [A, B]);
phone.amStart(A);
expect(phone.onActivity(A, (a) => a.releaseInstance())).toBe(false);
phone.amStart(B);
clearLog();
expect(phone.onActivity(A, (a) => a.releaseInstance())).toBe(true);
phone.onActivity(B, (b) => b.finish());
expect(of(A)).toEqual(words('onDestroy onCreate onStart onResume'));
