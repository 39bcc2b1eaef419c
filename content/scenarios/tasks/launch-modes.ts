import { Activity, Device, expect, Intent } from 'android';

class Inbox extends Activity {}
class Message extends Activity {}
class Profile extends Activity {}

const phone = new Device();
phone.install({
  activities: [
    Inbox,
    // Try singleTop, singleTask and singleInstance.
    { class: Message, launchMode: 'standard' },
    Profile,
  ],
});

function open(from: typeof Activity, to: typeof Activity) {
  phone.onActivity(from, (it) => it.startActivity(new Intent(it, to)));
}

phone.launch(Inbox);
open(Inbox, Message);
open(Message, Message);
open(Message, Profile);
open(Profile, Message);
console.log(phone.tasks.map((task) => task.join(' > ')).join('  |  '));
expect(phone.tasks[0].at(-1)).toBe('Message');
