// evidence: model-labelled; source: API 29 and 34 android/app/Activity.java dispatchPictureInPictureModeChanged, dispatchMultiWindowModeChanged
// Each change of mode reaches a platform fragment once, and before its activity.
import { Activity, Device, expect, Fragment } from 'android';
import { clearLog, log, watch } from '../recording.ts';
import { pin, SIZES } from '../window-driver.ts';

class Controls extends Fragment {}
class Player extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.getFragmentManager().beginTransaction().add(new Controls(), 'controls').commit();
  }
}
const MODES = ['onPictureInPictureModeChanged', 'onMultiWindowModeChanged'];
for (const type of [Controls, Player]) watch(type, MODES);

for (const api of [29, 34]) {
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Player, supportsPictureInPicture: true, configChanges: SIZES }] });
  phone.launch(Player);
  clearLog();
  pin(phone, Player);
  expect(log).toEqual(MODES.flatMap((mode) => [`Controls.${mode}(true)`, `Player.${mode}(true)`]));
}
