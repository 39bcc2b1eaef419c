// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testNoHistoryActivityWithDifferentTask, #testNoHistoryActivityWithTranslucentActivity
// Sleep spares it until an opaque activity starts. Those of the test also show over the lock screen; these do not.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const survives = (cover) => {
  const phone = new TestPhone(34, [
    { class: A, noHistory: true },
    { class: B, ...cover },
  ]);
  phone.amStart(A);
  phone.screenOff();
  phone.amStart(B);
  return phone.tasks.flat().includes('A');
};
expect([survives({ launchMode: 'singleInstance' }), survives({ translucent: true })]).toEqual([false, true]);
