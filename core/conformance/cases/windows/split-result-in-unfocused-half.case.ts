// evidence: cts; source: platform/cts@0494f9b ActivityLifecycleLegacySplitScreenTests.java#testResultInNonFocusedTask
// A stopped caller missed the split, so it is relaunched when uncovered, and resumes without the top position.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, TOP, watch } from '../recording.ts';
import { ask, TALL } from '../window-driver.ts';

// A size-qualified resource, so that halving the window's height is a change that counts.

class A extends Activity {}
class B extends Activity {}
class Side extends Activity {}
watch(A, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', 'onMultiWindowModeChanged', TOP]);
const phone = new Device({ api: 34 });
phone.install({ resources: TALL, activities: [A, B, { class: Side, taskAffinity: 'side' }] });
phone.launch(A);
ask(phone, A, B);
phone.splitScreen(Side);
clearLog();
phone.onActivity(B, (b) => {
  b.setResult(Activity.RESULT_OK);
  b.finish();
});
expect(of(A)).toEqual(words('onDestroy onCreate onStart onPostCreate onActivityResult onResume'));
