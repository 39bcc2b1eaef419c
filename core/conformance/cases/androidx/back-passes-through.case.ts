// evidence: androidx-test; source: androidx/androidx@07076aa activity/activity/src/androidTest/java/androidx/activity/OnBackPressedDispatcherTest.kt#testPassthroughListener
// A callback that disables itself can pass Back on. The test calls a dispatcher; this presses Back, with and without predictive back.
import { expect } from 'android';
import { ComponentActivity, OnBackPressedCallback } from 'androidx';
import { launched } from './support.ts';

for (const api of [22, 34, 37]) {
  const log = [];
  class Main extends ComponentActivity {
    onCreate(saved) {
      super.onCreate(saved);
      const dispatcher = this.getOnBackPressedDispatcher();
      class Keeps extends OnBackPressedCallback {
        handleOnBackPressed() {
          log.push('keeps');
        }
      }
      class Passes extends OnBackPressedCallback {
        handleOnBackPressed() {
          log.push('passes');
          this.setEnabled(false);
          dispatcher.onBackPressed();
        }
      }
      dispatcher.addCallback(new Keeps(true));
      dispatcher.addCallback(new Passes(true));
    }
  }
  const phone = launched([Main], { api });
  phone.back();
  expect(log).toEqual(['passes', 'keeps']);
  expect(phone.callbacks(Main).includes('onPause')).toBe(false);
}
