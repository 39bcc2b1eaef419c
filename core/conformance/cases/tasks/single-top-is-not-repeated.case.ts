// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchSingleTopActivity
// It joins the task, and a second start adds nothing.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [A, { class: B, launchMode: 'singleTop' }]);
for (const type of [A, B, B]) phone.amStart(type);
expect(phone.tasks).toEqual([['A', 'B']]);
expect(phone.onActivity(B, (b) => b.hasWindowFocus())).toBe(true);
