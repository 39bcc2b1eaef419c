// evidence: cts; source: platform/cts@80975c8 MultiWindowTests.java#testNoUserLeaveHintOnMultiWindowModeChanged
// Each way there is one mode callback, and the user is not said to leave.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { of, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
watch(A, ['onMultiWindowModeChanged', 'onUserLeaveHint']);
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: A, configChanges: SIZES },
    { class: Side, taskAffinity: 'side' },
  ],
});
phone.launch(A);
phone.splitScreen(Side);
phone.exitSplitScreen(A);
expect(of(A)).toEqual(words('onMultiWindowModeChanged(true) onMultiWindowModeChanged(false)'));
