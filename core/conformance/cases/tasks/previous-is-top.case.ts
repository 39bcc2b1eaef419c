// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testLaunchActivityWithFlagPreviousIsTop
// The caller, which is about to finish, does not count as the top.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const phone = new TestPhone(34, [{ class: A, launchMode: 'singleTop' }, B]);
phone.amStart(A);
phone.amStart(B);
phone.onActivity(B, (b) => {
  b.startActivity(new Intent(b, A).addFlags(Intent.FLAG_ACTIVITY_PREVIOUS_IS_TOP));
  b.finish();
});
expect(phone.tasks).toEqual([['A']]);
