// evidence: cts; source: platform/cts@0494f9b ActivityLifecycleLegacySplitScreenTests.java#testLifecycleOnMoveToFromSplitScreenNoRelaunch
// An activity that handles size changes hears of the mode before it loses the top position, and of both again on leaving.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { inOrder, SIZES } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
watch(A, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', 'onMultiWindowModeChanged', TOP]);
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: A, configChanges: SIZES },
    { class: Side, taskAffinity: 'side' },
  ],
});
phone.launch(A);
clearLog();
phone.splitScreen(Side);
const entering = words(`onMultiWindowModeChanged(true) ${TOP}(false)`);
expect(inOrder(of(A), entering)).toEqual(entering);
clearLog();
phone.exitSplitScreen(A);
expect(of(A)).toContain('onMultiWindowModeChanged(false)');
expect(of(A)).toContain(`${TOP}(true)`);
