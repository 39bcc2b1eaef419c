// evidence: androidx-test; source: androidx/androidx@7a915f4 appcompat/appcompat/src/androidTest/java/androidx/appcompat/app/NightModeUiModeConfigChangesTestCase.kt#testOnConfigurationChangeCalledWhileStarted, #testOnConfigurationChangeCalledWhileStopped, #testResourcesUpdated
// An activity that declares uiMode is called and not recreated, even while it is stopped.
import { expect } from 'android';
import { AppCompatActivity, AppCompatDelegate } from 'androidx';
import { launched } from './support.ts';

class Main extends AppCompatActivity {
  heard = [];
  onConfigurationChanged(config) {
    super.onConfigurationChanged(config);
    this.heard.push([config.isNightModeActive(), this.getResources().getConfiguration().isNightModeActive()]);
  }
}
const ways = [
  (_, mode) => AppCompatDelegate.setDefaultNightMode(mode),
  (main, mode) => main.getDelegate().setLocalNightMode(mode),
];
for (const set of ways) {
  const phone = launched([{ class: Main, configChanges: 'uiMode' }]);
  phone.onActivity(Main, (main) => set(main, AppCompatDelegate.MODE_NIGHT_YES));
  phone.home();
  phone.onActivity(Main, (main) => set(main, AppCompatDelegate.MODE_NIGHT_NO));
  expect(phone.onActivity(Main, (main) => main.heard)).toEqual([
    [true, true],
    [false, false],
  ]);
}
