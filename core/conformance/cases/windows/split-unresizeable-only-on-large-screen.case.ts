// evidence: cts; source: platform/cts@80975c8 MultiWindowTests.java#testNonResizeableActivity
// With the usual setting, an unresizeable activity is split on a large screen and stays full screen on a phone.
import { Activity, Device, expect } from 'android';

class A extends Activity {}
const split = ['phone', 'tablet'].map((model) => {
  const phone = new Device({ api: 34, model });
  phone.install({ activities: [{ class: A, resizeableActivity: false }] });
  phone.launch(A);
  phone.splitScreen(null);
  return phone.onActivity(A, (a) => a.isInMultiWindowMode());
});
expect(split).toEqual([false, true]);
