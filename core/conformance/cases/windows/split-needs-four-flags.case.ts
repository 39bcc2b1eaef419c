// evidence: report; source: public reports of a browser that reloads on entering split screen
// ActivityRecord.shouldRelaunchLocked (API 29, 34) relaunches for any change outside configChanges. Half of a phone's screen
// changes smallestScreenSize or screenLayout too; the threads confirm that declaring both cures it.
import { Activity, Device, expect } from 'android';

class Browser extends Activity {}
class Cured extends Activity {}

const phone = new Device({ api: 29 });
phone.install({ activities: [{ class: Browser, configChanges: 'orientation|screenSize' }] });
phone.launch(Browser);
phone.splitScreen(null);
expect(phone.callbacks(Browser)).toContain('onDestroy');

const other = new Device({ api: 29 });
other.install({
  activities: [{ class: Cured, configChanges: 'orientation|screenSize|smallestScreenSize|screenLayout' }],
});
other.launch(Cured);
other.splitScreen(null);
expect(other.callbacks(Cured)).not.toContain('onDestroy');
