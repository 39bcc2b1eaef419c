import {
  Activity,
  Application,
  BroadcastReceiver,
  type Context,
  Device,
  expect,
  Intent,
  IntentFilter,
} from 'android';

class Watcher extends BroadcastReceiver {
  onReceive(context: Context): void {
    const { screenWidthDp } = context.getResources().getConfiguration();
    console.log(`Broadcast received: ${screenWidthDp} dp wide`);
  }
}

class App extends Application {
  onCreate(): void {
    super.onCreate();
    const filter = new IntentFilter(Intent.ACTION_CONFIGURATION_CHANGED);
    this.registerReceiver(new Watcher(), filter);
  }
}
class Notes extends Activity {}

const phone = new Device();
phone.install({ application: App, activities: [Notes] });
phone.launch(Notes);
phone.rotate(90);
expect(phone.callbacks(Watcher)).toEqual(['onReceive']);
