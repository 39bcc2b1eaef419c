// evidence: cts; source: platform/cts@2d15562 PinnedStackTests.java#testPipFromTaskWithMultipleActivitiesAndRemoveOriginalTask
// Removing the task that it came from closes the small window. The test removes it from outside the app.
import { Activity, expect } from 'android';
import { TestPhone } from '../tasks/steps.ts';
import { isPinned, pin, SIZES } from '../window-driver.ts';

class Host extends Activity {}
class Pip extends Activity {}
const phone = new TestPhone(34, [Host, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }]);
phone.launch(Host);
phone.start(Host, Pip);
pin(phone, Pip);
phone.onActivity(Host, (it) => it.finishAndRemoveTask());
expect(isPinned(phone, Pip)).toBe(false);
