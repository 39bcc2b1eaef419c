// evidence: model-labelled; source: API 22 com/android/server/am/TaskRecord.java performClearTaskLocked
// What lies above is finished first, and the standard target last.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, LIFE);
const phone = new TestPhone(22, [A, B]);
phone.launch(A);
phone.start(A, B);
clearLog();
phone.start(B, A, Intent.FLAG_ACTIVITY_CLEAR_TOP);
expect(log).toEqual(words('B.onPause A.onDestroy A.onCreate A.onStart A.onResume B.onStop B.onDestroy'));
