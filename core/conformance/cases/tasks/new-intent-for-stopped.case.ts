// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionNewIntentForStopped
// The intent arrives between onStart and onResume, and what was on top is stopped last.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, log, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class Single extends Activity {}
class Above extends Activity {}
for (const type of [Single, Above]) watch(type, [...LIFE, TOP, 'onNewIntent']);
const phone = new TestPhone(34, [{ class: Single, launchMode: 'singleTop' }, Above]);
phone.amStart(Single);
phone.amStart(Above);
clearLog();
phone.amStart(Single, Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP);
expect(log).toEqual(
  words(`Above.${TOP}(false) Above.onPause Single.onRestart Single.onStart Single.onNewIntent
    Single.onResume Single.${TOP}(true) Above.onStop Above.onDestroy`),
);
