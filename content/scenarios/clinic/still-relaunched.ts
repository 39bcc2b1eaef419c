import {
  Activity,
  type Bundle,
  type Configuration,
  Device,
  expect,
  TextView,
} from 'android';

class Video extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'player', text: 'Playing' }));
  }

  onConfigurationChanged(config: Configuration) {
    super.onConfigurationChanged(config);
  }
}

export const app = {
  activities: [{ class: Video, configChanges: 'orientation|keyboardHidden' }],
  resources: {
    values: { columns: 1 },
    'values-w600dp': { columns: 2 },
  },
};
const phone = new Device();
phone.install(app);
phone.launch(Video);
phone.rotate(90);
expect(phone.callbacks(Video)).not.toContain('onDestroy');
