import {
  Activity,
  Application,
  type Configuration,
  Device,
  expect,
  SystemClock,
} from 'android';

const heard: number[] = [];

class App extends Application {
  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    heard.push(config.fontScale);
  }
}
class Notes extends Activity {}

const phone = new Device();
phone.install({ application: App, activities: [Notes] });
phone.launch(Notes);

// Three changes arrive while the main thread is busy.
phone.setFontScale(1.15, { delay: 100, settle: false });
phone.setFontScale(1.3, { delay: 200, settle: false });
phone.setFontScale(1.5, { delay: 300, settle: false });
phone.onActivity(Notes, () => SystemClock.sleep(400));
console.log('Heard:', heard);
expect(heard).toEqual([1.5]);
