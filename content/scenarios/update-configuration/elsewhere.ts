import {
  Activity,
  type Configuration,
  Device,
  expect,
  Intent,
  Service,
} from 'android';

class Weather extends Activity {}
class Browser extends Activity {}

class Forecast extends Service {
  onCreate(): void {
    this.startForeground();
  }

  onConfigurationChanged(_config: Configuration): void {
    console.log('Downloading the forecast in the new language');
  }
}

const phone = new Device();
phone.install({
  package: 'com.example.weather',
  activities: [Weather],
  services: [Forecast],
});
phone.install({ package: 'com.example.browser', activities: [Browser] });
phone.launch(Weather);
phone.onActivity(Weather, (it) => it.startService(new Intent(it, Forecast)));
phone.home();

phone.launch(Browser);
phone.rotate(90);
expect(phone.callbacks(Forecast)).toEqual(['onConfigurationChanged']);
expect(phone.callbacks(Weather)).toEqual([]);
