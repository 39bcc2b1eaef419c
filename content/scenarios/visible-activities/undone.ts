import { Device, expect, Intent } from 'android';
import { Inbox, Message } from './late.ts';

const phone = new Device();
phone.install({ activities: [Inbox, Message] });
phone.launch(Inbox);
phone.onActivity(Inbox, (it) => it.startActivity(new Intent(it, Message)));

phone.rotate(90);
phone.rotate(0);
expect(phone.callbacks(Message)).toContain('onDestroy');
phone.back();
expect(phone.callbacks(Inbox)).toContain('onRestart');
expect(phone.callbacks(Inbox)).not.toContain('onDestroy');
