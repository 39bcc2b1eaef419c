// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchOnTap
// Both halves stay resumed; a touch only hands over the top position, the loss first.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, log, TOP, watch } from '../recording.ts';

class A extends Activity {}
class Side extends Activity {}
for (const type of [A, Side])
  watch(type, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', 'onMultiWindowModeChanged', TOP]);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Side, taskAffinity: 'side' }] });
phone.launch(A);
phone.splitScreen(Side);
clearLog();
phone.focus(A);
phone.focus(Side);
expect(log).toEqual(words(`Side.${TOP}(false) A.${TOP}(true) A.${TOP}(false) Side.${TOP}(true)`));
