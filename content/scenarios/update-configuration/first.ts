import { Activity, Device, expect, Intent, Service } from 'android';

class Player extends Activity {}
class Music extends Service {}

const phone = new Device();
phone.install({ activities: [Player], services: [Music] });
phone.launch(Player);
phone.onActivity(Player, (it) => it.startService(new Intent(it, Music)));
phone.rotate(90);
expect(phone.callbacks(Music)).toEqual(['onConfigurationChanged']);
expect(phone.callbacks(Player)).not.toContain('onConfigurationChanged');
