// evidence: cts; source: platform/cts@2d15562 PinnedStackTests.java#testConfigurationChangeOrderDuringTransition
// Both ways: one PiP callback, one multi-window callback, then one or two configuration changes.
// The test leaves PiP by starting the activity again.
import { Activity, Device, expect } from 'android';
import { clearLog, of, watch } from '../recording.ts';
import { SIZES } from '../window-driver.ts';

class Pip extends Activity {}
watch(Pip, ['onPictureInPictureModeChanged', 'onMultiWindowModeChanged', 'onConfigurationChanged']);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
function check(on) {
  const seen = of(Pip);
  const modes = [`onPictureInPictureModeChanged(${on})`, `onMultiWindowModeChanged(${on})`];
  expect(seen.filter((e) => e !== 'onConfigurationChanged')).toEqual(modes);
  expect(seen.length).toBeLessThanOrEqual(4);
  return seen.at(-1);
}
phone.launch(Pip);
clearLog();
phone.onActivity(Pip, (a) => a.enterPictureInPictureMode());
expect(check(true)).toBe('onConfigurationChanged');
clearLog();
phone.launch(Pip);
expect(check(false)).toBe('onConfigurationChanged');
