// evidence: cts; source: platform/cts@0d72789 FreeformWindowingModeTests.java#testActivityLifeCycleOnResizeFreeformTask
// From 220 x 440 dp to 440 x 220. Weak: the revision that was read marks this test as ignored, for failing on tablets.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, log, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, ['onCreate', 'onDestroy', 'onConfigurationChanged']);
const seen = [A, { class: B, configChanges: SIZES }].map((spec) => {
  const phone = new Device({ api: 34, model: 'tablet' });
  phone.install({ activities: [spec] });
  phone.launch(spec.class ?? spec);
  phone.freeform({ widthDp: 220, heightDp: 440 });
  clearLog();
  phone.freeform({ widthDp: 440, heightDp: 220 });
  return [...new Set(log)];
});
expect(seen).toEqual([words('A.onDestroy A.onCreate'), ['B.onConfigurationChanged']]);
