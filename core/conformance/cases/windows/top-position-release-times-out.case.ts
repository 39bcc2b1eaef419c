// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchToActivityOnTopTimeoutDifferentProcess
// A slow release is waited for. One that takes too long is overtaken by an activity in another process.
import { Activity, expect, SystemClock } from 'android';
import { clearLog, log, TOP, watch } from '../recording.ts';
import { TestPhone } from '../tasks/steps.ts';

function handOver(ms) {
  class Slow extends Activity {
    onTopResumedActivityChanged(onTop) {
      if (!onTop) SystemClock.sleep(ms);
    }
  }
  class Other extends Activity {}
  for (const type of [Slow, Other]) watch(type, [TOP], true);
  const phone = new TestPhone(34, [Slow, { class: Other, process: ':other' }]);
  phone.launch(Slow);
  clearLog();
  phone.start(Slow, Other);
  return phone;
}
handOver(200);
expect(log).toEqual([`Slow.${TOP}(false)`, `Other.${TOP}(true)`]);
const phone = handOver(2000);
phone.advance(5000);
expect(log).toEqual([`Other.${TOP}(true)`, `Slow.${TOP}(false)`]);
