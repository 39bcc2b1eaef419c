// evidence: model-labelled; source: API 29 TaskRecord.performClearTaskLocked; API 34 Task.clearTopActivities
// What lies above the target is finished from the bottom up, and later from the top down.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
class D extends Activity {}
const order = (api) => {
  const phone = new TestPhone(api, [A, B, C, D]);
  for (const type of [A, B, C, D]) phone.amStart(type);
  phone.start(D, A, Intent.FLAG_ACTIVITY_CLEAR_TOP);
  return phone.callbacks().slice(0, 4).join(' ');
};
expect(order(29)).toBe('B.onDestroy C.onDestroy D.onPause A.onDestroy');
expect(order(34)).toBe('D.onPause C.onDestroy B.onDestroy A.onDestroy');
