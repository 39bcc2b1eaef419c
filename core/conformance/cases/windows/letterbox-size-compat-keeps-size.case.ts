// evidence: model-labelled; source: API 34 com/android/server/wm/ActivityRecord.java shouldCreateCompatDisplayInsets; compare CTS CompatChangeTests#testSizeCompatForNonResizeableActivity
// Unresizeable and fixed in orientation: a larger display leaves its size alone, so it is not relaunched.
// CTS asserts only the system-side flag; the callbacks are inferred.
import { Activity, Device, expect } from 'android';
import { clearLog, log, watch } from '../recording.ts';
import { configOf } from '../window-driver.ts';

class A extends Activity {}
watch(A, ['onCreate', 'onDestroy']);
const phone = new Device({ api: 34, model: 'foldable' });
phone.install({
  resources: { values: { panes: 1 }, 'values-sw600dp': { panes: 2 } },
  activities: [{ class: A, screenOrientation: 'portrait', resizeableActivity: false }],
});
phone.launch(A);
const before = configOf(phone, A).screenWidthDp;
clearLog();
phone.unfold();
expect([configOf(phone, A).screenWidthDp, log]).toEqual([before, []]);
