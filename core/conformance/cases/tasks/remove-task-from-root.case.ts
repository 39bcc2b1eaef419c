// evidence: cts; source: platform/cts@0d72789 ActivityTests.java#testFinishTask_FromRoot, #testFinishTask_FromRoot_TranslucentOnTop
// The root takes the whole task with it.
import { Activity, expect } from 'android';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, [...LIFE, TOP]);
for (const translucent of [false, true]) {
  const phone = new TestPhone(34, [A, { class: B, translucent }]);
  phone.amStart(A);
  phone.amStart(B);
  clearLog();
  phone.onActivity(A, (a) => a.finishAndRemoveTask());
  expect(of(A)).toEqual(translucent ? ['onStop', 'onDestroy'] : ['onDestroy']);
  expect(of(B)).toEqual(words(`${TOP}(false) onPause onStop onDestroy`));
}
