// evidence: model-labelled; source: API 22 ActivityStackSupervisor.startActivityUncheckedLocked; API 34 ActivityStarter.complyActivityFlags
// A task remembers the intent that made it, so the icon does not show the splash again.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
for (const api of [10, 18, 22, 29, 34]) {
  for (const finishFirst of [false, true]) {
    const phone = new TestPhone(api, [A, B]);
    phone.launch(A);
    phone.onActivity(A, (a) => {
      if (finishFirst) a.finish();
      a.startActivity(new Intent(a, B));
      a.finish();
    });
    phone.home();
    phone.launch(A);
    expect(phone.tasks).toEqual([['B']]);
  }
}
