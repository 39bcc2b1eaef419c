import { Activity, Device, expect, Intent, Service } from 'android';

class Music extends Activity {}
class Notes extends Activity {}
class Mail extends Activity {}
class Maps extends Activity {}

class Playback extends Service {
  onCreate(): void {
    super.onCreate();
    this.startForeground();
  }
}

export const phone = new Device();
phone.install({ package: 'music', activities: [Music], services: [Playback] });
phone.install({ package: 'notes', activities: [Notes] });
phone.install({ package: 'mail', activities: [Mail] });
phone.install({ package: 'maps', activities: [Maps] });

phone.launch(Music);
phone.onActivity(Music, (it) => it.startService(new Intent(it, Playback)));
for (const app of [Notes, Mail, Maps]) phone.launch(app);

const killed = [phone.lowMemory(), phone.lowMemory()];
console.log(`Killed: ${killed.join(', then ')}`);
console.log(`Alive: ${phone.processes.join(', ')}`);
expect(killed).toEqual(['notes', 'mail']);
expect(phone.callbacks()).toEqual([]);
expect(phone.processes).toEqual(['music', 'maps']);
