import {
  Activity,
  type Bundle,
  type Configuration,
  Device,
  expect,
  SystemClock,
  TextView,
} from 'android';

class Chart extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Sales by month' }));
  }

  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    SystemClock.sleep(1000);
  }
}

const phone = new Device();
const configChanges = 'orientation|screenSize';
phone.install({ activities: [{ class: Chart, configChanges }] });
phone.launch(Chart);
phone.rotate(90);
expect(phone.callbacks(Chart)).toEqual(['onConfigurationChanged']);
