// evidence: cts; source: platform/cts@0494f9b ActivityLifecycleLegacySplitScreenTests.java#testLifecycleOnMoveToFromSplitScreenRelaunch
// An activity that handles nothing is relaunched on the way in and on the way out. The test checks order only.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { inOrder, TALL } from '../window-driver.ts';

// A size-qualified resource, so that halving the window's height is a change that counts.

class A extends Activity {}
class Side extends Activity {}
watch(A, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', 'onMultiWindowModeChanged', TOP]);
const phone = new Device({ api: 34 });
phone.install({ resources: TALL, activities: [A, { class: Side, taskAffinity: 'side' }] });
phone.launch(A);
clearLog();
phone.splitScreen(Side);
const entering = words(`${TOP}(false) onPause onStop onDestroy onCreate onResume`);
expect(inOrder(of(A), entering)).toEqual(entering);
clearLog();
phone.exitSplitScreen(A);
const leaving = words(`onDestroy onCreate onResume ${TOP}(true)`);
expect(inOrder(of(A), leaving)).toEqual(leaving);
