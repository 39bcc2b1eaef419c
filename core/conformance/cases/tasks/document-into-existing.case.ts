// evidence: cts; source: platform/cts@ee0544d ActivityStarterTests.java#testActivityWithDocumentIntoExisting
// The same document comes back in its task. The test uses the attribute that stands for this flag, and an alias.
import { Activity, expect, Intent, Uri } from 'android';
import { TestPhone } from './steps.ts';

class A extends Activity {}
const phone = new TestPhone(34, [A]);
const open = () =>
  phone.startActivity(
    new Intent(null, A).setData(Uri.parse('test')).addFlags(Intent.FLAG_ACTIVITY_NEW_DOCUMENT),
  );
open();
const task = phone.taskOf(A);
phone.home();
open();
expect([phone.tasks, phone.taskOf(A)]).toEqual([[['A']], task]);
