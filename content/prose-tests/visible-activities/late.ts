import { Device, expect, Intent } from 'android';
import { Inbox, Message } from '../../scenarios/visible-activities/late.ts';

for (const api of [10, 18, 22, 29, 34, 36, 37] as const) {
  const phone = new Device({ api });
  const configChanges = 'orientation|screenSize';
  phone.install({ activities: [{ class: Inbox, configChanges }, Message] });
  phone.launch(Inbox);
  phone.onActivity(Inbox, (it) => it.startActivity(new Intent(it, Message)));
  phone.rotate(90);
  expect(phone.callbacks(Inbox)).toEqual([]);
  phone.rotate(0);
  phone.rotate(270);
  phone.back();
  expect(phone.callbacks(Inbox)).toEqual([
    'onConfigurationChanged',
    'onRestart',
    'onStart',
    'onResume',
  ]);

  phone.onActivity(Inbox, (it) => it.startActivity(new Intent(it, Message)));
  phone.rotate(0);
  phone.rotate(270);
  phone.back();
  expect(phone.callbacks(Inbox)).toEqual(['onRestart', 'onStart', 'onResume']);
}
