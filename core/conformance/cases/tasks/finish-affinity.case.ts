// evidence: cts; source: platform/cts@0d72789 ActivityTests.java#testFinishAffinity
// It finishes downwards, and what is above hears nothing.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
const phone = new TestPhone(34, [A, B, C]);
for (const type of [A, B, C]) phone.amStart(type);
phone.onActivity(B, (b) => b.finishAffinity());
expect(phone.callbacks().sort()).toEqual(['A.onDestroy', 'B.onDestroy']);
