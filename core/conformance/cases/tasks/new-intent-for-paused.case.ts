// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionNewIntentForPaused
// Under a translucent activity too, the intent waits until that one has paused.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, log, TOP, watch } from '../recording.ts';
import { inOrder } from '../window-driver.ts';
import { TestPhone, words } from './steps.ts';

class Single extends Activity {}
class Above extends Activity {}
for (const type of [Single, Above]) watch(type, [...LIFE, TOP, 'onNewIntent']);
const phone = new TestPhone(34, [
  { class: Single, launchMode: 'singleTop' },
  { class: Above, translucent: true },
]);
phone.amStart(Single);
phone.amStart(Above);
clearLog();
phone.amStart(Single, Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TOP);
const wanted = words(
  `Above.${TOP}(false) Above.onPause Single.onNewIntent Single.onResume Single.${TOP}(true)`,
);
expect(inOrder(log, wanted)).toEqual(wanted);
