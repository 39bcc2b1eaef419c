// evidence: model-labelled; source: API 34 ActivityStarter.computeLaunchingTaskFlags
// What a singleInstance activity starts goes to another task, so Back reaches it last.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
class C extends Activity {}
for (const api of [10, 18, 22, 29, 34]) {
  const phone = new TestPhone(api, [A, { class: B, launchMode: 'singleInstance' }, C]);
  phone.launch(A);
  phone.start(A, B);
  phone.start(B, C);
  expect(phone.tasks).toEqual([['A', 'C'], ['B']]);
}
