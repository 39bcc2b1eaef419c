// evidence: cts; source: platform/cts@d5c4b78 ActivityLifecycleLegacySplitScreenTests.java#testResumedWhenRestartedFromInNonFocusedTask
// An activity that was born in the split is only restarted when it is uncovered.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { finish, OWN_TASK, start, TALL } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
class Side extends Activity {}
class Third extends Activity {}
for (const type of [B, Third]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ resources: TALL, activities: [A, B, { class: Side, taskAffinity: 'side' }, Third] });
phone.launch(A);
phone.splitScreen(Side);
start(phone, Side, Third, OWN_TASK);
start(phone, Third, B);
clearLog();
finish(phone, B);
expect([of(Third), of(B)]).toEqual([words('onRestart onStart onResume'), words('onPause onStop onDestroy')]);
