// evidence: model-labelled; source: API 18, 22 and 29 startActivityUnchecked; API 34 ActivityStarter.startActivityInner
// What a request for a result does to the search for an existing instance.
import { Activity, expect } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
class B extends Activity {}
const after = (api, launchMode, path) => {
  const phone = new TestPhone(api, [{ class: A, launchMode }, B]);
  for (const type of path) phone.amStart(type);
  phone.ask(path.at(-1), A);
  return phone.tasks[0].join('');
};
const levels = [10, 18, 22, 29, 34];
expect(levels.map((api) => after(api, 'singleTask', [A, B]))).toEqual(['A', 'A', 'ABA', 'ABA', 'A']);
expect(levels.map((api) => after(api, 'singleTop', [A]))).toEqual(['AA', 'AA', 'AA', 'AA', 'A']);
