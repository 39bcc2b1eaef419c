import { Application, type Bundle, Device, expect, TextView } from 'android';
import { AppCompatActivity, AppCompatDelegate } from 'androidx';

// What the user chose in the app's settings.
const storedMode = AppCompatDelegate.MODE_NIGHT_YES;

class App extends Application {}

class Home extends AppCompatActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const text = this.getString('theme');
    this.setContentView(new TextView({ id: 'theme', text }));
    AppCompatDelegate.setDefaultNightMode(storedMode);
  }
}

export const app = {
  application: App,
  activities: [{ class: Home }],
  resources: { values: { theme: 'Light' }, 'values-night': { theme: 'Dark' } },
};
const phone = new Device();
phone.install(app);
phone.launch(Home);
expect(phone.callbacks(Home)).not.toContain('onDestroy');
