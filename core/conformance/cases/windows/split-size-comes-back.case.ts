// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testSameConfigurationFullSplitFullNoRelaunch
// Shorter in the split, and exactly as before afterwards.
import { Activity, Device, expect } from 'android';
import { configOf, SIZES } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: A, configChanges: SIZES },
    { class: Side, taskAffinity: 'side' },
  ],
});
const size = (c) => [c.screenWidthDp, c.screenHeightDp, c.smallestScreenWidthDp];
phone.launch(A);
const before = configOf(phone, A);
phone.splitScreen(Side);
expect(configOf(phone, A).screenHeightDp).toBeLessThan(before.screenHeightDp);
phone.exitSplitScreen(A);
expect(size(configOf(phone, A))).toEqual(size(before));
