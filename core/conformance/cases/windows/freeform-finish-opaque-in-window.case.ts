// evidence: cts; source: TeamWin/android_cts@06a3c92 ActivityLifecycleFreeformTests.java#testLaunchOccludingInFreeform
// Second half of the test: an opaque activity finishes in an unfocused window, and other tasks hear nothing.
// The test launches straight into windows; here each task is moved into one first. Release inferred: 10 or 11.
import { Activity, Device, expect, Intent } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { finish, start } from '../window-driver.ts';

class Full extends Activity {}
class A extends Activity {}
class B extends Activity {}
class Other extends Activity {}
for (const type of [A, B, Other]) watch(type, LIFE);
watch(Full, [...LIFE, TOP]);
const phone = new Device({ api: 29, model: 'tablet' });
phone.install({
  activities: [Full, { class: A, taskAffinity: 'a' }, B, { class: Other, taskAffinity: 'other' }],
});
phone.launch(Full);
start(phone, Full, A, Intent.FLAG_ACTIVITY_NEW_TASK);
phone.freeform({ widthDp: 500, heightDp: 400 });
start(phone, A, B);
start(phone, Full, Other, Intent.FLAG_ACTIVITY_NEW_TASK);
phone.freeform({ widthDp: 500, heightDp: 400 });
clearLog();
finish(phone, B);
expect([of(A), of(B), of(Other), of(Full)]).toEqual([
  words('onRestart onStart onResume'),
  words('onPause onStop onDestroy'),
  [],
  [],
]);
