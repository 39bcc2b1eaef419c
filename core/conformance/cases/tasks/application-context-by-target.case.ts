// evidence: model-labelled; source: API 22, 29 and 34 ContextImpl.startActivity
// Targets 24 to 27 are let off, where the device knows of them.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const crashes = ([api, targetSdk]) => {
  const phone = new TestPhone(api, [A, B], targetSdk);
  phone.launch(A);
  phone.onActivity(A, (a) => a.getApplicationContext().startActivity(new Intent(a, B)));
  return phone.crash !== null;
};
const choices = [
  [22, 26],
  [29, 23],
  [29, 24],
  [34, 27],
  [34, 28],
];
expect(choices.map(crashes)).toEqual([true, true, false, false, true]);
