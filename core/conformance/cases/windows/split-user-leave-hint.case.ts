// evidence: cts; source: platform/cts@d5c4b78 ActivityLifecycleLegacySplitScreenTests.java#testOnUserLeaveHint
// Being covered within a half counts as the user leaving.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class B extends Activity {}
class Side extends Activity {}
watch(Side, [...LIFE, 'onUserLeaveHint']);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: A, configChanges: SIZES }, B, { class: Side, taskAffinity: 'side' }] });
phone.launch(A);
phone.splitScreen(Side);
clearLog();
start(phone, Side, B);
expect(of(Side)).toEqual(words('onUserLeaveHint onPause onStop'));
