import {
  Activity,
  type Configuration,
  Device,
  expect,
  Intent,
  Service,
} from 'android';

export const downloads: string[] = [];

export class Weather extends Activity {}

export class Forecast extends Service {
  onCreate(): void {
    super.onCreate();
    this.download(this.getResources().getConfiguration());
  }

  onConfigurationChanged(config: Configuration): void {
    this.download(config);
  }

  download(config: Configuration): void {
    downloads.push(`${config.locale}`);
  }
}

export const app = { activities: [{ class: Weather }], services: [Forecast] };
const phone = new Device();
phone.install(app);
phone.launch(Weather);
phone.onActivity(Weather, (it) => it.startService(new Intent(it, Forecast)));
phone.rotate(90);
phone.setLocale('fr-FR');
expect(downloads).toEqual(['en-US', 'fr-FR']);
