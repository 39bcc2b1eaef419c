// evidence: cts; source: platform/cts@d5c4b78 ActivityLifecycleLegacySplitScreenTests.java#testResumedWhenRecreatedFromInNonFocusedTask
// An activity that was stopped before the split is recreated when it is uncovered, and the other half hears nothing.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { finish, OWN_TASK, start, TALL } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
class Side extends Activity {}
class Third extends Activity {}
for (const type of [A, Third]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ resources: TALL, activities: [A, B, { class: Side, taskAffinity: 'side' }, Third] });
phone.launch(A);
start(phone, A, B);
phone.splitScreen(Side);
clearLog();
start(phone, Side, Third, OWN_TASK);
finish(phone, B);
expect(of(A)).toEqual(words('onDestroy onCreate onStart onResume'));
expect(of(Third)).toEqual(words('onCreate onStart onResume'));
