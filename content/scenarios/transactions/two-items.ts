import {
  Activity,
  Application,
  type Configuration,
  Device,
  expect,
} from 'android';

class App extends Application {
  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
  }
}

class Main extends Activity {}

const phone = new Device();
phone.install({
  application: App,
  activities: [{ class: Main, configChanges: 'orientation|screenSize' }],
});
phone.launch(Main);
phone.rotate(90);
expect(phone.callbacks()).toEqual([
  'App.onConfigurationChanged',
  'Main.onConfigurationChanged',
]);
