// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testSplitscreenLandscapeAppOrientationRequests
// The display turns with the device, whatever an activity in a half asks for.
import { Activity, Device, expect } from 'android';
import { OWN_TASK, start } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Side, taskAffinity: 'side', screenOrientation: 'portrait' }] });
phone.launch(A);
phone.splitScreen(Side);
phone.rotate(90);
expect(phone.rotation).toBe(90);
start(phone, Side, Side, OWN_TASK);
expect(phone.rotation).toBe(90);
