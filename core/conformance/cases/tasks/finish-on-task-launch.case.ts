// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testActivityWithFinishOnTaskLaunch
// The activity is gone when its task is opened again from the home screen.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [A, { class: B, finishOnTaskLaunch: true }]);
phone.amStart(A);
phone.amStart(B);
expect(phone.tasks).toEqual([['A', 'B']]);
phone.home();
phone.amStart(A, Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED);
expect(phone.tasks).toEqual([['A']]);
