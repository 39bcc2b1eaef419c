// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchStandardActivity
// Two activities started from outside share a task, by their affinity.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [A, B]);
phone.amStart(A);
phone.amStart(B);
expect(phone.tasks).toEqual([['A', 'B']]);
