// evidence: androidx-test; source: androidx/androidx@04d16fc appcompat/appcompat/src/androidTest/java/androidx/appcompat/app/LocalesUpdateTestCase.kt#testOnLocalesChangedCalled, #testOnConfigurationChangeNotCalled
// Before API 33 AppCompat tells the old instance and recreates it. An empty list goes back to the system’s language.
import { expect } from 'android';
import { AppCompatActivity, AppCompatDelegate, LocaleListCompat } from 'androidx';
import { launched } from './support.ts';

class Main extends AppCompatActivity {
  onLocalesChanged(locales) {
    this.told = locales.get(0);
  }
}
const setLocales = (tags) => () =>
  AppCompatDelegate.setApplicationLocales(LocaleListCompat.forLanguageTags(tags));
const localeOf = (main) => main.getResources().getConfiguration().locale;
const phone = launched([Main], { api: 29 });
const old = phone.onActivity(Main, (main) => main);
phone.onActivity(Main, setLocales('fr-CA'));
expect(phone.callbacks(Main).includes('onConfigurationChanged')).toBe(false);
expect([old.told, phone.onActivity(Main, localeOf)]).toEqual(['fr-CA', 'fr-CA']);
phone.onActivity(Main, setLocales(''));
expect(phone.onActivity(Main, localeOf)).toBe(phone.configuration.locale);
