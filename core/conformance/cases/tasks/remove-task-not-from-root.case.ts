// evidence: cts; source: platform/cts@0d72789 ActivityTests.java#testFinishTask_NotFromRoot
// Any other activity finishes only itself.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
const phone = new TestPhone(34, [A, B, C]);
for (const type of [A, B, C]) phone.amStart(type);
phone.onActivity(B, (b) => b.finishAndRemoveTask());
expect(phone.callbacks()).toEqual(['B.onDestroy']);
