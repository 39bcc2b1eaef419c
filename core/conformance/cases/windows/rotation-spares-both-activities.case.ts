// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testAppOrientationRequestConfigChanges
// Neither the activity that opens in another orientation nor the one it covers is recreated or told of a change.
import { Activity, Device, expect } from 'android';
import { words } from '../fragment-driver.ts';
import { LIFE, of, watch } from '../recording.ts';
import { start } from '../window-driver.ts';

class A extends Activity {}
class Wide extends Activity {}
for (const type of [A, Wide]) watch(type, [...LIFE, 'onConfigurationChanged']);
const phone = new Device({ api: 34 });
phone.install({
  activities: [
    { class: A, screenOrientation: 'portrait' },
    { class: Wide, screenOrientation: 'landscape' },
  ],
});
phone.launch(A);
start(phone, A, Wide);
expect([of(A), of(Wide)]).toEqual([
  words('onCreate onStart onResume onPause onStop'),
  words('onCreate onStart onResume'),
]);
