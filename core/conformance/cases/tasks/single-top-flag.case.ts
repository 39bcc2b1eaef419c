// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchActivityWithFlagSingleTop
// The flag does for a standard activity what the launch mode does.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [A, B]);
phone.amStart(A);
phone.amStart(B, Intent.FLAG_ACTIVITY_SINGLE_TOP);
phone.start(B, B, Intent.FLAG_ACTIVITY_SINGLE_TOP);
expect(phone.tasks).toEqual([['A', 'B']]);
