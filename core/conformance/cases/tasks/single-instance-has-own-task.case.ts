// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchSingleInstanceActivity
// It opens in front, in another task.
import { Activity, expect } from 'android';
import { LIFE, of, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
watch(B, LIFE);
const phone = new TestPhone(34, [A, { class: B, launchMode: 'singleInstance' }]);
phone.launch(A);
phone.start(A, B);
expect(of(B).at(-1)).toBe('onResume');
expect(phone.taskOf(B)).not.toBe(phone.taskOf(A));
