// evidence: model-labelled; source: API 22 ActivityStackSupervisor.startActivityUncheckedLocked; API 34 ActivityStarter.complyActivityFlags
// The icon's intent is not the one that made the task, so a second instance opens on top.
import { Activity, expect, Intent, Uri } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
for (const api of [10, 18, 22, 29, 34]) {
  const phone = new TestPhone(api, [A]);
  phone.startActivity(new Intent(Intent.ACTION_VIEW, Uri.parse('demo://item/4'), null, A));
  phone.home();
  phone.launch(A);
  expect([phone.tasks, phone.onActivity(A, (a) => a.isTaskRoot())]).toEqual([[['A', 'A']], false]);
}
