// evidence: report; source: a public bug report, with AppCompatDelegateImpl.updateAppConfiguration
// From AppCompat 1.1, setDefaultNightMode applies the mode to live activities, and recreates those that do not declare uiMode
// (AppCompatDelegateImpl.updateAppConfiguration). The device's own mode is unchanged.
import { Device, expect } from 'android';
import { AppCompatActivity, AppCompatDelegate } from 'androidx';

class Main extends AppCompatActivity {}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.onActivity(Main, () => AppCompatDelegate.setDefaultNightMode(AppCompatDelegate.MODE_NIGHT_YES));
expect(phone.callbacks(Main)).toContain('onDestroy');
expect(phone.configuration.isNightModeActive()).toBe(false);
expect(phone.onActivity(Main, (it) => it.getResources().getConfiguration().isNightModeActive())).toBe(true);
