// evidence: cts; source: platform/cts@05f7704 AppConfigurationTests.java#testTaskCloseRestoreFixedOrientation, testTaskMoveToBackOrientation
// When a portrait task goes, by finishing or moving back, the landscape one beneath has the display again.
import { Activity, expect } from 'android';
import { TestPhone } from '../tasks/steps.ts';
import { OWN_TASK, SIZES } from '../window-driver.ts';

class Wide extends Activity {}
class Tall extends Activity {}
for (const leave of [(it) => it.finish(), (it) => it.moveTaskToBack(true)]) {
  const phone = new TestPhone(34, [
    { class: Wide, screenOrientation: 'landscape' },
    { class: Tall, configChanges: SIZES },
  ]);
  phone.launch(Wide);
  phone.start(Wide, Tall, OWN_TASK);
  phone.onActivity(Tall, (it) => it.setRequestedOrientation('portrait'));
  expect(phone.rotation).toBe(0);
  phone.onActivity(Tall, leave);
  expect(phone.rotation).toBe(90);
}
