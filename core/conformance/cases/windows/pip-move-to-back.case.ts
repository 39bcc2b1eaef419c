// evidence: cts; source: platform/cts@98aab87 PinnedStackTests.java#testMovePipToBackWithVisibleFullscreenOrFreeformStack
// Moving the pinned task back ends the mode, and leaves the app that was in front there.
import { Activity, Device, expect } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { isPinned, pin, SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
for (const type of [A, Pip]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({ activities: [A, { class: Pip, supportsPictureInPicture: true, configChanges: SIZES }] });
phone.launch(A);
start(phone, A, Pip);
pin(phone, Pip);
clearLog();
phone.onActivity(Pip, (a) => a.moveTaskToBack(true));
expect([log, isPinned(phone, Pip)]).toEqual([['Pip.onStop'], false]);
