// evidence: cts; source: platform/cts@2313e33 ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchBetweenVisibleActivities
// Starting the other half’s activity only moves the top position. A singleTop one is paused for its new intent.
import { Activity, Device, expect, Intent } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { start } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
for (const type of [A, Side]) watch(type, [...LIFE, 'onNewIntent', TOP]);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Side, taskAffinity: 'side', launchMode: 'singleTop' }] });
phone.startActivity(new Intent().setClass(null, A));
phone.splitScreen(Side);
clearLog();
start(phone, Side, A, Intent.FLAG_ACTIVITY_NEW_TASK);
expect([of(A), of(Side)]).toEqual([[`${TOP}(true)`], [`${TOP}(false)`]]);
clearLog();
start(phone, A, Side, Intent.FLAG_ACTIVITY_NEW_TASK);
expect([of(A), of(Side)]).toEqual([[`${TOP}(false)`], words(`onPause onNewIntent onResume ${TOP}(true)`)]);
