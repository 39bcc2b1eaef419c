// evidence: cts; source: platform/cts@02872bc ActivityVisibilityTests.java#testNoHistoryActivityFinishedResumedActivityNotIdle
// Once covered it is finished, so Back does not return to it. The test's cover never goes idle; this one does.
import { Activity, expect } from 'android';
import { clearLog, of, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
watch(A, ['onResume', 'onDestroy']);
const phone = new TestPhone(34, [{ class: A, noHistory: true }, B]);
phone.launch(A);
clearLog();
phone.start(A, B);
phone.back();
expect(of(A)).toEqual(['onDestroy']);
