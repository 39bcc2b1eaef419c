import { Activity, Device, expect } from 'android';

class Player extends Activity {}

const phone = new Device();
phone.install({
  activities: [{ class: Player, screenOrientation: 'landscape' }],
});
phone.setScreenLock(true);
phone.launch(Player);

phone.screenOff();
expect(phone.rotation).toBe(0);
phone.screenOn();
phone.unlock();
expect(phone.rotation).toBe(90);
