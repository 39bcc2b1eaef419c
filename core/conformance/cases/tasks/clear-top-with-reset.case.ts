// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testClearTopNewTaskResetTask
// From the home screen, these flags replace a standard activity with a new instance.
import { Activity, expect, Intent } from 'android';
import { clearLog, LIFE, of, watch } from '../recording.ts';
import { TestPhone, words } from './steps.ts';

class A extends Activity {}
watch(A, LIFE);
const phone = new TestPhone(34, [A]);
phone.amStart(A);
phone.home();
clearLog();
phone.amStart(A, Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
expect([phone.tasks, of(A)]).toEqual([[['A']], words('onDestroy onCreate onStart onResume')]);
