// evidence: model-labelled; source: API 34 com/android/server/wm/ActivityRecord.java resolveFixedOrientationConfiguration
// A landscape activity in an upright half of a tablet is boxed into a landscape shape; its neighbour is portrait.
import { Activity, Configuration, Device, expect } from 'android';
import { configOf } from '../window-driver.ts';

class A extends Activity {}
class Side extends Activity {}
const phone = new Device({ api: 34, model: 'tablet' });
phone.install({ activities: [A, { class: Side, taskAffinity: 'side', screenOrientation: 'landscape' }] });
phone.launch(A);
phone.splitScreen(Side);
expect([configOf(phone, A).orientation, configOf(phone, Side).orientation]).toEqual([
  Configuration.ORIENTATION_PORTRAIT,
  Configuration.ORIENTATION_LANDSCAPE,
]);
