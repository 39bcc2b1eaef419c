// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testRotatedInfoWithFixedRotationTransform
// An activity that opens before the display turns sees the final rotation in onCreate, and so does its Application.
import { Activity, Configuration, Device, expect } from 'android';
import { start } from '../window-driver.ts';

class A extends Activity {}
const seen = [];
class Wide extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const contexts = [this, this.getApplication()];
    seen.push(
      this.getDisplay().getRotation(),
      ...contexts.map((it) => it.getResources().getConfiguration().orientation),
    );
  }
}
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: A, screenOrientation: 'portrait' },
    { class: Wide, screenOrientation: 'landscape' },
  ],
});
phone.launch(A);
start(phone, A, Wide);
expect(seen).toEqual([
  phone.rotation / 90,
  Configuration.ORIENTATION_LANDSCAPE,
  Configuration.ORIENTATION_LANDSCAPE,
]);
