// evidence: cts; source: platform/cts@0d72789 ActivityTests.java#testFinishAffinity_differentAffinity, #testFinishAffinity_multiTask
// It stops at another affinity, and at the bottom of its task.
import { Activity, expect, Intent } from 'android';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
const phone = new TestPhone(34, [A, { class: B, taskAffinity: 'other.affinity' }, C]);
phone.amStart(A);
for (const [type, flags] of [
  [B, 0],
  [C, Intent.FLAG_ACTIVITY_MULTIPLE_TASK],
]) {
  phone.amStart(type, flags);
  phone.onActivity(type, (it) => it.finishAffinity());
  expect(phone.callbacks(type)).toContain('onDestroy');
  expect(phone.callbacks(A)).toEqual(words('onRestart onStart onResume'));
}
