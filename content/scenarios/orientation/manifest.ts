import {
  Activity,
  Application,
  type Configuration,
  Device,
  expect,
  Intent,
} from 'android';
import { Reader } from './in-bed.ts';

class App extends Application {
  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
  }
}

class Video extends Activity {}

const phone = new Device();
phone.install({
  application: App,
  activities: [
    { class: Reader },
    { class: Video, screenOrientation: 'landscape' },
  ],
});
phone.launch(Reader);
phone.onActivity(Reader, (it) => it.startActivity(new Intent(it, Video)));

expect(phone.rotation).toBe(90);
expect(phone.callbacks(Video)).toEqual(['onCreate', 'onStart', 'onResume']);
expect(phone.callbacks(App)).toEqual(['onConfigurationChanged']);
expect(phone.callbacks(Reader)).not.toContain('onDestroy');
