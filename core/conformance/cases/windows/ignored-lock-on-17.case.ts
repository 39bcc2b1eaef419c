// evidence: model-labelled; source: ActivityClientController.getRequestedOrientation (API 34), ActivityRecord.getOverrideOrientation (a mirror of Android 17)
// Published API 36 and 37 logs have the line for a lock in the manifest.
import { Activity, ActivityInfo, Device, expect } from 'android';

class Locked extends Activity {}
const tablet = new Device({ api: 37, model: 'tablet' });
tablet.install({ activities: [{ class: Locked, screenOrientation: 'portrait' }] });
tablet.launch(Locked);
expect(tablet.onActivity(Locked, (it) => it.getRequestedOrientation())).toBe(
  ActivityInfo.SCREEN_ORIENTATION_UNSPECIFIED,
);
expect(tablet.logcat()).toContain('Ignoring manifest-declared fixed orientation');

class Still extends Activity {}
const other = new Device({ api: 37, model: 'tablet' });
other.install({ activities: [{ class: Still, screenOrientation: 'nosensor' }] });
other.launch(Still);
other.rotate(90);
expect(other.rotation).toBe(90);
