// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testActivityWithFlagMultipleTaskAndNewTask
// NEW_TASK with MULTIPLE_TASK makes another task although the affinity matches.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

const tasks = [];
class A extends Activity {
  onCreate(state) {
    super.onCreate(state);
    tasks.push(this.getTaskId());
  }
}
const phone = new TestPhone(34, [A]);
phone.launch(A);
phone.start(A, A, Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_MULTIPLE_TASK);
expect([tasks.length, new Set(tasks).size]).toEqual([2, 2]);
