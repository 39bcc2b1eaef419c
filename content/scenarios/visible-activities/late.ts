import {
  Activity,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

class Screen extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: this.constructor.name }));
  }
}
export class Inbox extends Screen {}
export class Message extends Screen {}

const phone = new Device();
phone.install({ activities: [Inbox, Message] });
phone.launch(Inbox);
phone.onActivity(Inbox, (it) => it.startActivity(new Intent(it, Message)));

phone.rotate(90);
expect(phone.callbacks(Inbox)).toEqual([]);

phone.advance(60_000);
phone.back();
expect(phone.callbacks(Inbox)).toContain('onCreate');
