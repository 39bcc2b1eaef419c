import { type Bundle, Button, Device, expect, LinearLayout } from 'android';
import {
  AppCompatActivity,
  AppCompatDelegate,
  LocaleListCompat,
} from 'androidx';

class Settings extends AppCompatActivity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const dark = new Button({ id: 'dark', text: this.getString('dark') });
    dark.setOnClickListener(() =>
      AppCompatDelegate.setDefaultNightMode(AppCompatDelegate.MODE_NIGHT_YES),
    );
    const french = new Button({ id: 'french', text: 'Français' });
    french.setOnClickListener(() =>
      AppCompatDelegate.setApplicationLocales(LocaleListCompat.create('fr')),
    );
    this.setContentView(new LinearLayout({ children: [dark, french] }));
  }
}

const phone = new Device();
phone.install({
  activities: [Settings],
  resources: { values: { dark: 'Dark' }, 'values-fr': { dark: 'Sombre' } },
});
phone.launch(Settings);
phone.tap('french');
phone.tap('dark');
expect(phone.text('dark')).toBe('Sombre');
// Now kill the process. Which choice comes back? And on Android 10?
