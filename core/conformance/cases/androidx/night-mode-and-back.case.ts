// evidence: androidx-test; source: androidx/androidx@32de0cc appcompat/appcompat/src/androidTest/java/androidx/appcompat/app/NightModeTestCase.kt#testSwitchingYesToFollowSystem, #testSwitchingYesDoesNotAffectApplication, #testOnNightModeChangedCalled, #testOnConfigurationChangeNotCalled
// Either way of setting it recreates the activity with night resources, and leaves the Application alone.
import { expect, TextView } from 'android';
import { AppCompatActivity, AppCompatDelegate } from 'androidx';
import { launched } from './support.ts';

class Main extends AppCompatActivity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'time', text: this.getString('time') }));
  }
  onNightModeChanged(mode) {
    this.told = mode;
  }
}
const resources = { values: { time: 'day' }, 'values-night': { time: 'night' } };
const ways = [
  (_, mode) => AppCompatDelegate.setDefaultNightMode(mode),
  (main, mode) => main.getDelegate().setLocalNightMode(mode),
];
for (const api of [22, 37]) {
  for (const set of ways) {
    const phone = launched([Main], { api }, { resources });
    const old = phone.onActivity(Main, (main) => main);
    phone.onActivity(Main, (main) => set(main, AppCompatDelegate.MODE_NIGHT_YES));
    expect(phone.callbacks(Main).includes('onConfigurationChanged')).toBe(false);
    expect([phone.text('time'), old.told]).toEqual(['night', AppCompatDelegate.MODE_NIGHT_YES]);
    expect(phone.onActivity(Main, (main) => main.getApplicationContext().getString('time'))).toBe('day');
    phone.onActivity(Main, (main) => set(main, AppCompatDelegate.MODE_NIGHT_FOLLOW_SYSTEM));
    expect(phone.text('time')).toBe('day');
  }
}
