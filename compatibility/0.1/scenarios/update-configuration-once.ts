import {
  Activity,
  Application,
  type Configuration,
  ContentProvider,
  Device,
  expect,
  Intent,
  Service,
} from 'android';

export class App extends Application {
  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
  }
}
export class Player extends Activity {}
export class Music extends Service {}
export class Songs extends ContentProvider {}

export const app = {
  application: App,
  activities: [{ class: Player, configChanges: 'orientation|screenSize' }],
  services: [Music],
  providers: [Songs],
};
const phone = new Device();
phone.install(app);
phone.launch(Player);
phone.onActivity(Player, (it) => it.startService(new Intent(it, Music)));
phone.rotate(90);
console.log(phone.callbacks().map((name) => name.split('.')[0]));
for (const component of [App, Player, Music, Songs]) {
  expect(phone.callbacks(component)).toEqual(['onConfigurationChanged']);
}
