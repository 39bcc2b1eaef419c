// evidence: model-labelled; source: API 34 com/android/server/wm/ActivityClientController.java moveActivityTaskToBack; ActivityRecord.getTaskForActivityLocked
// With false, only the root activity can move its task.
import { Activity, expect } from 'android';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
watch(B, LIFE);
const phone = new TestPhone(34, [A, B]);
phone.launch(A);
phone.start(A, B);
clearLog();
const moved = phone.onActivity(B, (b) => b.moveTaskToBack(false));
expect([moved, log]).toEqual([false, []]);
