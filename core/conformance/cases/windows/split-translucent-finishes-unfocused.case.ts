// evidence: cts; source: platform/cts@d5c4b78 ActivityLifecycleLegacySplitScreenTests.java#testResumedTranslucentWhenRestartedFromInNonFocusedTask
// An activity under a translucent one went through the split with it, so it only resumes.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { finish, start, TALL } from '../window-driver.ts';

class A extends Activity {}
class Sheet extends Activity {}
class Side extends Activity {}
for (const type of [A, Sheet]) watch(type, LIFE);
const phone = new Device({ api: 34 });
phone.install({
  resources: TALL,
  activities: [A, { class: Sheet, translucent: true }, { class: Side, taskAffinity: 'side' }],
});
phone.launch(A);
start(phone, A, Sheet);
phone.splitScreen(Side);
clearLog();
finish(phone, Sheet);
expect([of(A), of(Sheet)]).toEqual([['onResume'], words('onPause onStop onDestroy')]);
