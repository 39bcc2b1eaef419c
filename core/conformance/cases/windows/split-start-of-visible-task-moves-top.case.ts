// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchBetweenVisibleActivities
// Starting what a half already shows only moves the top position. A singleTop activity is also paused for its intent.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { TestPhone, words } from '../tasks/steps.ts';

class A extends Activity {}
class Single extends Activity {}
for (const type of [A, Single]) watch(type, [...LIFE, TOP, 'onNewIntent']);
const phone = new TestPhone(34, [A, { class: Single, launchMode: 'singleTop' }]);
phone.amStart(A);
phone.splitScreen(Single);
clearLog();
phone.amStart(A, Intent.FLAG_ACTIVITY_NEW_TASK);
expect([of(A), of(Single)]).toEqual([[`${TOP}(true)`], [`${TOP}(false)`]]);
clearLog();
phone.amStart(Single, Intent.FLAG_ACTIVITY_NEW_TASK);
expect(of(A)).toEqual([`${TOP}(false)`]);
expect(of(Single)).toEqual(words(`onPause onNewIntent onResume ${TOP}(true)`));
