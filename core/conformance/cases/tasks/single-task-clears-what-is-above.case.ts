// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchSingleTaskActivity
// It joins the task of its affinity. Started again, it removes what lay above it.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
const phone = new TestPhone(34, [A, { class: B, launchMode: 'singleTask' }, C]);
for (const type of [A, B, C]) phone.amStart(type);
expect(phone.tasks).toEqual([['A', 'B', 'C']]);
phone.amStart(B);
expect(phone.tasks).toEqual([['A', 'B']]);
