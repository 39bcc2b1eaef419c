import { Activity, Device, expect, Intent } from 'android';

class Chat extends Activity {
  online = false;
  sent = 0;

  onStart(): void {
    super.onStart();
    this.online = true;
  }

  onStop(): void {
    super.onStop();
    this.online = false;
  }

  onActivityResult(): void {
    this.sendPhoto();
  }

  sendPhoto(): void {
    if (this.online) this.sent++;
  }
}

class Picker extends Activity {}

export const app = { activities: [Chat, Picker] as const };
const phone = new Device();
phone.install(app);
phone.launch(Chat);
phone.onActivity(Chat, (it) =>
  it.startActivityForResult(new Intent(it, Picker), 1),
);
phone.back();
expect(phone.onActivity(Chat, (it) => it.sent)).toBe(1);
