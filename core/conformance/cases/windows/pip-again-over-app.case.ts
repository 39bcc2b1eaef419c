// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testPipUnPipOverApp
// After being expanded and pinned again, it is over the same app as before.
import { Activity, Device, expect, Intent } from 'android';
import { LIFE, of, watch } from '../recording.ts';
import { isPinned, pin, SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
watch(A, LIFE);
const phone = new Device({ api: 34 });
phone.install({
  activities: [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES, taskAffinity: 'pip' }],
});
phone.launch(A);
start(phone, A, Pip, Intent.FLAG_ACTIVITY_NEW_TASK);
pin(phone, Pip);
phone.launch(Pip);
expect([isPinned(phone, Pip), of(A).at(-1)]).toEqual([false, 'onStop']);
pin(phone, Pip);
expect(of(A).at(-1)).toBe('onResume');
