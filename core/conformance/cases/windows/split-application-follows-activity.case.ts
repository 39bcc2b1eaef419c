// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testAppConfigurationMatchesActivityInMultiWindow
// The Application’s resources have the size of its activity’s window, in the split and after it.
import { Activity, Device, expect } from 'android';
import { configOf, SIZES, sizeOf } from '../window-driver.ts';

class A extends Activity {}
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: A, configChanges: SIZES }] });
const ofApplication = () =>
  phone.onActivity(A, (a) => sizeOf(a.getApplication().getResources().getConfiguration()));
phone.launch(A);
const full = ofApplication();
phone.splitScreen(null);
expect(ofApplication()).toEqual(sizeOf(configOf(phone, A)));
expect(ofApplication()[1]).toBeLessThan(full[1]);
phone.exitSplitScreen(A);
expect(ofApplication()).toEqual(full);
