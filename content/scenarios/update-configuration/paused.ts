import { Activity, type Configuration, Device, expect, Intent } from 'android';

class Player extends Activity {
  onResume(): void {
    super.onResume();
    console.log('onResume');
  }

  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    console.log(`onConfigurationChanged: font scale ${config.fontScale}`);
  }
}
class Settings extends Activity {}

const phone = new Device();
phone.install({
  activities: [{ class: Player, configChanges: 'fontScale' }, Settings],
});
phone.launch(Player);
phone.onActivity(Player, (it) => it.startActivity(new Intent(it, Settings)));
phone.setFontScale(1.3);
expect(phone.callbacks(Player)).toEqual([]);
phone.back();
expect(phone.callbacks(Player)).toContain('onConfigurationChanged');
