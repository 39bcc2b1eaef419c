// evidence: model-labelled; source: API 22 com/android/server/am/ActivityStackSupervisor.java startActivities, API 34 com/android/server/wm/ActivityStartController.java startActivities
// Each activity is the caller of the next, so all follow the first into its task. Only the last is created.
import { Activity, expect, Intent } from 'android';
import { clearLog, log, watch } from '../recording.ts';
import { TestPhone } from './steps.ts';

class Home extends Activity {}
class Inbox extends Activity {}
class Message extends Activity {}
for (const type of [Inbox, Message]) watch(type, ['onCreate']);

for (const api of [22, 34]) {
  const phone = new TestPhone(api, [Home, { class: Inbox, taskAffinity: ':mail' }, Message]);
  phone.launch(Home);
  clearLog();
  phone.onActivity(Home, (it) =>
    it.startActivities([
      new Intent(it, Inbox).addFlags(Intent.FLAG_ACTIVITY_NEW_TASK),
      new Intent(it, Message),
    ]),
  );
  expect(phone.tasks).toEqual([['Inbox', 'Message'], ['Home']]);
  expect(log).toEqual(['Message.onCreate']);
  phone.back();
  expect(log).toEqual(['Message.onCreate', 'Inbox.onCreate']);
}
