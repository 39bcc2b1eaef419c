// evidence: model-labelled; source: API 22 com/android/server/am/ActivityStackSupervisor.java startActivityUncheckedLocked
// A request for a result skips the search for the existing singleTask instance, so a second one opens on top.
import { Activity, expect } from 'android';
import { clearLog, log, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, ['onCreate', 'onNewIntent', 'onDestroy']);
const phone = new TestPhone(22, [{ class: A, launchMode: 'singleTask' }, B]);
phone.launch(A);
phone.start(A, B);
clearLog();
phone.ask(B, A);
expect(log).toEqual(['A.onCreate']);
