// evidence: device-log; source: https://e-com-net.com/article/1277669413859901440.htm
// Tried on 4.4 and 5.0+. Asked for a result, a singleInstance target gets its own task and cancels on the first,
// and joins the caller's task and answers on the second.
import { Activity, expect } from 'android';
import { log } from '../recording.ts';
import { TestPhone } from './steps.ts';

class A extends Activity {
  onActivityResult(_request, code) {
    log.push(code);
  }
}
class B extends Activity {}
const shared = [18, 22].map((api) => {
  const phone = new TestPhone(api, [A, { class: B, launchMode: 'singleInstance' }]);
  phone.launch(A);
  phone.ask(A, B);
  const same = phone.taskOf(A) === phone.taskOf(B);
  phone.onActivity(B, (b) => {
    b.setResult(Activity.RESULT_OK);
    b.finish();
  });
  return same;
});
expect([shared, log]).toEqual([
  [false, true],
  [Activity.RESULT_CANCELED, Activity.RESULT_OK],
]);
