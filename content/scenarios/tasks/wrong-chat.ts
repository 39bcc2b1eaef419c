import {
  Activity,
  type AppSpec,
  type Bundle,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

export class Chat extends Activity {
  friend: string | null = null;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.show(this.getIntent().getStringExtra('friend'));
  }

  show(friend: string | null) {
    this.friend = friend;
    this.setContentView(new TextView({ id: 'friend', text: `${friend}` }));
  }
}

export const app: AppSpec = {
  activities: [{ class: Chat, launchMode: 'singleTop' }],
};
const phone = new Device();
phone.install(app);
// Two notifications, tapped one after the other.
phone.startActivity(new Intent(null, Chat).putExtra('friend', 'Ann'));
phone.startActivity(new Intent(null, Chat).putExtra('friend', 'Bo'));
expect(phone.text('friend')).toBe('Bo');
