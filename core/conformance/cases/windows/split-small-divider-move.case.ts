// evidence: cts; source: platform/cts@0d72789 ConfigChangeTests.java#testResizeWithoutCrossingSizeBucket
// One onConfigurationChanged for the split and one for a slight resize, and no relaunch. The test moves 10 px; this moves 2%.
import { Activity, Device, expect } from 'android';
import { clearLog, of, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
watch(A, ['onCreate', 'onDestroy', 'onConfigurationChanged']);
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
expect(of(A)).toEqual(['onConfigurationChanged']);
clearLog();
phone.moveDivider(0.52);
expect(of(A)).toEqual(['onConfigurationChanged']);
