// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testAutoEnterPictureInPicture, #testAutoEnterPictureInPictureLaunchActivity, #testAutoEnterPictureInPictureFinish
// Asking in onPause works on the way Home, and not under an activity of its own task or while finishing.
import { Activity, Device, expect } from 'android';
import { finish, SIZES, start } from '../window-driver.ts';

class B extends Activity {}
const entered = [];
class Pip extends Activity {
  onPause() {
    super.onPause();
    entered.push(this.enterPictureInPictureMode());
  }
}

for (const leave of [
  (phone) => phone.home(),
  (phone) => start(phone, Pip, B),
  (phone) => finish(phone, Pip),
]) {
  const phone = new Device({ api: 34 });
  phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }, B] });
  phone.launch(Pip);
  leave(phone);
}
expect(entered).toEqual([true, false, false]);
