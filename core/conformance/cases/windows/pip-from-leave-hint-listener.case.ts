// evidence: model-labelled; source: API 34 com/android/server/wm/ActivityRecord.java checkEnterPictureInPictureState, and android/app/PictureInPictureParams.java
// A feature check, a listener for the user's leaving, and hints that change nothing but the animation.
import { Device, expect, PackageManager, PictureInPictureParams, Rect } from 'android';
import { ComponentActivity } from 'androidx';
import { isPinned, SIZES } from '../window-driver.ts';

class Player extends ComponentActivity {
  onCreate(state) {
    super.onCreate(state);
    if (!this.getPackageManager().hasSystemFeature(PackageManager.FEATURE_PICTURE_IN_PICTURE)) return;
    const params = new PictureInPictureParams.Builder()
      .setSourceRectHint(new Rect(0, 0, 160, 90))
      .setSeamlessResizeEnabled(false)
      .build();
    this.addOnUserLeaveHintListener(() => this.enterPictureInPictureMode(params));
  }
}
function leave(api) {
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Player, supportsPictureInPicture: true, configChanges: SIZES }] });
  phone.launch(Player);
  phone.home();
  return phone;
}
expect(isPinned(leave(34), Player)).toBe(true);
expect(leave(22).callbacks(Player)).toContain('onStop');
