// evidence: cts; source: platform/cts@2d15562 PinnedStackTests.java#testPipFromTaskWithMultipleActivitiesAndExpandPip
// An activity that is started again leaves the small window for the task that it came from. The ways of starting it are inferred.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from '../tasks/steps.ts';
import { isPinned, pin, SIZES } from '../window-driver.ts';

class Host extends Activity {}
class Pip extends Activity {}
for (const [launchMode, starter] of [
  ['standard', Pip],
  ['singleTask', Host],
]) {
  const phone = new TestPhone(34, [
    Host,
    { class: Pip, launchMode, supportsPictureInPicture: true, configChanges: SIZES },
  ]);
  phone.launch(Host);
  phone.start(Host, Pip);
  pin(phone, Pip);
  phone.start(starter, Pip, Intent.FLAG_ACTIVITY_REORDER_TO_FRONT);
  expect([isPinned(phone, Pip), phone.tasks]).toEqual([false, [['Host', 'Pip']]]);
}
