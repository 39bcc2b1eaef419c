// evidence: cts; source: platform/cts@d5c4b78 ActivityLifecycleLegacySplitScreenTests.java#testTranslucentOnSplitSecondaryTask
// A translucent task in one half only pauses what was there.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { OWN_TASK, start } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
class Sheet extends Activity {}
for (const type of [A, Side]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({
  activities: [A, { class: Side, taskAffinity: 'side' }, { class: Sheet, translucent: true }],
});
phone.launch(A);
phone.splitScreen(Side);
clearLog();
start(phone, Side, Sheet, OWN_TASK);
expect(log).toEqual(['Side.onPause']);
