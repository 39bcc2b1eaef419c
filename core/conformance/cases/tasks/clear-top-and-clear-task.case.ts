// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchActivityWithFlagClearTop, #testLaunchActivityWithFlagNewTaskAndClearTask
// Either way the task keeps its id and holds one A. CLEAR_TOP also removes what lay above.
import { Activity, expect, Intent } from 'android';
import { log, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

const count = (entry) => log.filter((e) => e === entry).length;

class A extends Activity {}
class B extends Activity {}
for (const type of [A, B]) watch(type, ['onCreate', 'onDestroy']);
const alive = () => [A, B].map((type) => count(`${type.name}.onCreate`) - count(`${type.name}.onDestroy`));
const phone = new TestPhone(34, [A, B]);
phone.launch(A);
const task = phone.taskOf(A);
phone.start(A, B);
phone.start(B, A, Intent.FLAG_ACTIVITY_CLEAR_TOP);
expect([phone.taskOf(A), alive()]).toEqual([task, [1, 0]]);
phone.start(A, A, Intent.FLAG_ACTIVITY_NEW_TASK | Intent.FLAG_ACTIVITY_CLEAR_TASK);
expect([phone.taskOf(A), alive()]).toEqual([task, [1, 0]]);
