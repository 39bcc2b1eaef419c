// evidence: cts; source: TeamWin/android_cts@06a3c92 ActivityLifecycleFreeformTests.java#testMultiLaunchInFreeform, #testPreQTopProcessResumedActivityInFreeform
// Two windows of one process: both are resumed for target 29, only the newer for target 27. Only final states are compared,
// since the test launches straight into windows. Release inferred: 10 or 11.
import { Activity, Device, expect, Intent } from 'android';
import { LIFE, of, watch } from '../recording.ts';
import { start } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, LIFE);
const states = [29, 27].map((targetSdk) => {
  const phone = new Device({ api: 29, model: 'tablet' });
  phone.install({ targetSdk, activities: [A, { class: B, taskAffinity: 'b' }] });
  phone.launch(A);
  phone.freeform({ widthDp: 500, heightDp: 400 });
  start(phone, A, B, Intent.FLAG_ACTIVITY_NEW_TASK);
  phone.freeform({ widthDp: 500, heightDp: 400 });
  // Paused may be reached by onPause, or by onStart alone.
  return [A, B].map(
    (type) => ({ onResume: 'resumed', onPause: 'paused', onStart: 'paused' })[of(type).at(-1)],
  );
});
expect(states).toEqual([
  ['resumed', 'resumed'],
  ['paused', 'resumed'],
]);
