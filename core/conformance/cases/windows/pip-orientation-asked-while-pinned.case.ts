// evidence: cts; source: platform/cts@2d15562 PinnedStackTests.java#testSetRequestedOrientationWhilePinned
// A request made in the small window holds once the activity fills the screen again.
import { Activity, Configuration, Device, expect } from 'android';
import { configOf, SIZES } from '../window-driver.ts';

class Pip extends Activity {}
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(Pip);
phone.onActivity(Pip, (a) => a.setRequestedOrientation('portrait'));
phone.onActivity(Pip, (a) => a.enterPictureInPictureMode());
phone.onActivity(Pip, (a) => a.setRequestedOrientation('landscape'));
phone.launch(Pip);
expect(phone.onActivity(Pip, (a) => a.isInPictureInPictureMode())).toBe(false);
expect(configOf(phone, Pip).orientation).toBe(Configuration.ORIENTATION_LANDSCAPE);
