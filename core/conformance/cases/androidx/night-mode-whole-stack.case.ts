// evidence: androidx-test; source: androidx/androidx@31adf48 appcompat/appcompat/src/androidTest/java/androidx/appcompat/app/NightModeStackedHandlingTestCase.kt#testDefaultNightModeWithStackedActivities
// Stopped activities beneath the caller are recreated in the background.
import { expect, Intent } from 'android';
import { AppCompatActivity, AppCompatDelegate } from 'androidx';
import { launched } from './support.ts';

class A extends AppCompatActivity {}
class B extends AppCompatActivity {}
class C extends AppCompatActivity {}
const phone = launched([A, B, { class: C, configChanges: 'uiMode' }]);
phone.onActivity(A, (a) => a.startActivity(new Intent(a, B)));
phone.onActivity(B, (b) => b.startActivity(new Intent(b, C)));
phone.onActivity(C, () => AppCompatDelegate.setDefaultNightMode(AppCompatDelegate.MODE_NIGHT_YES));
expect([A, B].map((type) => phone.callbacks(type).includes('onCreate'))).toEqual([true, true]);
expect(phone.callbacks(C)).toEqual(['onConfigurationChanged']);
for (const type of [A, B, C]) {
  expect(phone.onActivity(type, (it) => it.getResources().getConfiguration().isNightModeActive())).toBe(true);
}
