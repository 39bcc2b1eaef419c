// evidence: model-labelled; source: API 34 LocaleManagerService.setApplicationLocalesUnchecked, PackageConfigurationUpdaterImpl.commit
// From API 33 the system relaunches the app alone in its language, and keeps it through process death. AppCompat does not.
import { expect } from 'android';
import { AppCompatActivity, AppCompatDelegate, LocaleListCompat } from 'androidx';
import { launched } from './support.ts';

class Main extends AppCompatActivity {}
const setLocales = (tags) => () =>
  AppCompatDelegate.setApplicationLocales(LocaleListCompat.forLanguageTags(tags));
const localeOf = (main) => main.getResources().getConfiguration().locale;
for (const [api, afterDeath] of [
  [29, 'en-US'],
  [34, 'fr-CA'],
  [37, 'fr-CA'],
]) {
  const phone = launched([Main], { api });
  phone.onActivity(Main, setLocales('fr-CA'));
  expect(phone.callbacks(Main).filter((name) => name === 'onCreate').length).toBe(1);
  phone.rotate(90);
  expect([phone.configuration.locale, phone.onActivity(Main, localeOf)]).toEqual(['en-US', 'fr-CA']);
  phone.home();
  phone.killProcess();
  phone.launch(Main);
  expect(phone.onActivity(Main, localeOf)).toBe(afterDeath);
}
