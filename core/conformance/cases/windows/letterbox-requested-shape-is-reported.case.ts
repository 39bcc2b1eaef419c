// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testFullscreenAppOrientationRequests
// Each activity is told of the shape that it asked for. The test skips devices without orientation requests; on a tablet
// it holds whether the display turns or the activity is boxed in.
import { Activity, Configuration, Device, expect } from 'android';
import { configOf, start } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new Device({ api: 34, model: 'tablet' });
phone.install({
  activities: [
    { class: A, screenOrientation: 'portrait' },
    { class: B, screenOrientation: 'landscape' },
  ],
});
const shape = (c) => [c.orientation, c.screenHeightDp >= c.screenWidthDp];
phone.launch(A);
const first = shape(configOf(phone, A));
start(phone, A, B);
expect([first, shape(configOf(phone, B))]).toEqual([
  [Configuration.ORIENTATION_PORTRAIT, true],
  [Configuration.ORIENTATION_LANDSCAPE, false],
]);
