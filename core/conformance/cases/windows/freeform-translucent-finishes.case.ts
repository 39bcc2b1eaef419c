// evidence: cts; source: platform/cts@88d3347 ActivityLifecycleFreeformTests.java#testLaunchTranslucentInFreeform
// Second half of the test: a translucent activity finishes in an unfocused window, and other tasks hear nothing.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { finish, OWN_TASK, start } from '../window-driver.ts';

class Full extends Activity {}
class A extends Activity {}
class Sheet extends Activity {}
class Other extends Activity {}
for (const type of [Full, A, Sheet, Other]) watch(type, LIFE);
const phone = new Device({ api: 34, model: 'tablet' });
phone.install({ activities: [Full, A, { class: Sheet, translucent: true }, Other] });
phone.launch(Full);
start(phone, Full, A, OWN_TASK);
phone.freeform({ widthDp: 500, heightDp: 400 });
start(phone, A, Sheet);
start(phone, Sheet, Other, OWN_TASK);
clearLog();
finish(phone, Sheet);
expect([of(A), of(Sheet), of(Other), of(Full)]).toEqual([
  ['onResume'],
  words('onPause onStop onDestroy'),
  [],
  [],
]);
