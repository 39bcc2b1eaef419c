// evidence: cts; source: platform/cts@41d714d ActivityLifecycleTopResumedStateTests.java#testTopPositionSwitchOnDoubleLaunchAndTopFinish
// An activity that finishes in onResume is stopped after the one that was covered first.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, log, TOP, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class Base extends Activity {}
class Result extends Activity {
  onResume() {
    super.onResume();
    this.finish();
  }
}
class Asker extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.startActivityForResult(new Intent(this, Result), 1);
  }
}
for (const type of [Base, Asker, Result]) watch(type, [...LIFE, 'onActivityResult']);
for (const type of [Base, Asker]) watch(type, [TOP]);
const phone = new TestPhone(34, [Base, Asker, { class: Result, translucent: true }]);
phone.amStart(Base);
clearLog();
phone.amStart(Asker);
expect(log).toEqual(
  words(`Base.${TOP}(false) Base.onPause Asker.onCreate Asker.onStart Asker.onResume Asker.${TOP}(true)
    Asker.${TOP}(false) Asker.onPause Result.onCreate Result.onStart Result.onResume Result.onPause
    Asker.onActivityResult Asker.onResume Asker.${TOP}(true) Base.onStop Result.onStop Result.onDestroy`),
);
