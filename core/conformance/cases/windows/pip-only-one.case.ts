// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testDisallowMultipleTasksInPinnedStack
// A second activity that enters picture-in-picture puts the first out of it.
import { Activity, Device, expect } from 'android';
import { isPinned, pin, SIZES } from '../window-driver.ts';

class Pip extends Activity {}
class Second extends Activity {}
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: Pip, supportsPictureInPicture: true, configChanges: SIZES },
    { class: Second, taskAffinity: 'second', supportsPictureInPicture: true, configChanges: SIZES },
  ],
});
for (const type of [Pip, Second]) {
  phone.launch(type);
  pin(phone, type);
}
expect([isPinned(phone, Pip), isPinned(phone, Second)]).toEqual([false, true]);
