// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testAutoEnterPictureInPictureOnUserLeaveHintWhenPipRequestedNotOverridden
// The request comes first, then the hint, then the change of mode.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { of, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class Pip extends Activity {
  onUserLeaveHint() {
    this.enterPictureInPictureMode();
  }
}
watch(Pip, ['onPictureInPictureRequested', 'onUserLeaveHint', 'onPictureInPictureModeChanged']);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(Pip);
phone.home();
expect(of(Pip)).toEqual(
  words('onPictureInPictureRequested onUserLeaveHint onPictureInPictureModeChanged(true)'),
);
