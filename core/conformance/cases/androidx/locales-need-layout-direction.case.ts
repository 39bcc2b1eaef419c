// evidence: androidx-test; source: androidx/androidx@1bee543 appcompat/appcompat/src/androidTest/java/androidx/appcompat/app/LocalesConfigChangesWithoutLayoutDirectionTestCase.kt#testOnConfigurationChangeNotCalledWhileStarted
// Declaring locale without layoutDirection does not prevent the recreation.
import { expect } from 'android';
import { AppCompatActivity, AppCompatDelegate, LocaleListCompat } from 'androidx';
import { launched } from './support.ts';

class Main extends AppCompatActivity {}
const setLocales = (tags) => () =>
  AppCompatDelegate.setApplicationLocales(LocaleListCompat.forLanguageTags(tags));
const localeOf = (main) => main.getResources().getConfiguration().locale;
const phone = launched([{ class: Main, configChanges: 'locale' }], { api: 29 });
phone.onActivity(Main, setLocales('fr-CA'));
expect(phone.callbacks(Main).includes('onConfigurationChanged')).toBe(false);
expect(phone.onActivity(Main, localeOf)).toBe('fr-CA');
