// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testActivityWithClearTaskOnLaunch
// Opened again from the home screen, the task is cut back to its root.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [{ class: A, clearTaskOnLaunch: true }, B]);
phone.amStart(A, Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
phone.amStart(B);
phone.home();
phone.amStart(A, Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
expect(phone.tasks).toEqual([['A']]);
