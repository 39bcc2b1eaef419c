// evidence: androidx-test; source: androidx/androidx@196450d activity/activity/src/androidTest/java/androidx/activity/ComponentActivityLifecycleTest.kt#testLifecycleObserver
// Going up the activity is first, and going down its observers are. API 22 gets there through ReportFragment.
import { expect } from 'android';
import { ComponentActivity } from 'androidx';
import { launched } from './support.ts';

for (const api of [22, 29, 37]) {
  const log = [];
  class Main extends ComponentActivity {
    constructor() {
      super();
      this.addOnContextAvailableListener(() => log.push('context'));
      this.getLifecycle().addObserver((_, event) => log.push(`${event}`));
    }
  }
  for (const name of ['onCreate', 'onStart', 'onResume', 'onPause', 'onStop', 'onDestroy']) {
    Main.prototype[name] = function (...args) {
      ComponentActivity.prototype[name].apply(this, args);
      log.push(name);
    };
  }
  launched([Main], { api }).onActivity(Main, (main) => main.finish());
  expect(log.join(' ')).toBe(
    'context onCreate ON_CREATE onStart ON_START onResume ON_RESUME ON_PAUSE onPause ON_STOP onStop ON_DESTROY onDestroy',
  );
}
