import { Activity, Device, expect, Intent } from 'android';

class Inbox extends Activity {}
class Message extends Activity {}

const phone = new Device();
phone.install({ activities: [Inbox, Message] });
phone.launch(Inbox);
phone.onActivity(Inbox, (it) => it.startActivity(new Intent(it, Message)));
phone.rotate(90);
phone.back();
expect(phone.callbacks(Inbox)).not.toContain('onRestart');
expect(phone.callbacks(Inbox)).not.toContain('onSaveInstanceState');
