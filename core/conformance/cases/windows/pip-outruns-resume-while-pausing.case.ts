// evidence: cts; source: platform/cts@2d15562 PinnedStackTests.java#testEnterPipWithResumeWhilePausingActivityNoStop
// Even a resumeWhilePausing activity waits for the pause of one that may enter picture-in-picture.
import { Activity, expect, SystemClock } from 'android';
import { LIFE, of, watch } from '../recording.ts';
import { TestPhone } from '../tasks/steps.ts';
import { isPinned, SIZES } from '../window-driver.ts';

class Eager extends Activity {}
class Pip extends Activity {
  onPause() {
    super.onPause();
    SystemClock.sleep(350);
    this.enterPictureInPictureMode();
  }
}
watch(Pip, LIFE);
const phone = new TestPhone(34, [
  { class: Eager, resumeWhilePausing: true, taskAffinity: ':eager', process: ':eager' },
  { class: Pip, supportsPictureInPicture: true, configChanges: SIZES },
]);
for (const type of [Eager, Pip, Eager]) phone.amStart(type);
expect(isPinned(phone, Pip)).toBe(true);
expect(of(Pip)).not.toContain('onStop');
