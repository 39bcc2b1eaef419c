// evidence: androidx-test; source: androidx/androidx@07076aa activity/activity/src/androidTest/java/androidx/activity/OnBackPressedDispatcherTest.kt#testFallbackRunnable, #testMostRecentGetsPriority, #testDisabledListener, #testRemove
// Back goes to the newest enabled callback alone, and to the fallback if there is none.
import { expect } from 'android';
import { OnBackPressedCallback, OnBackPressedDispatcher } from 'androidx';

const log = [];
class Named extends OnBackPressedCallback {
  constructor(name, enabled = true) {
    super(enabled);
    this.name = name;
  }
  handleOnBackPressed() {
    log.push(this.name);
  }
}
const dispatcher = new OnBackPressedDispatcher(() => log.push('fallback'));
const [older, newer] = [new Named('older'), new Named('newer')];
for (const callback of [older, newer, new Named('disabled', false)]) dispatcher.addCallback(callback);
for (const callback of [newer, older]) {
  dispatcher.onBackPressed();
  callback.remove();
}
expect(dispatcher.hasEnabledCallbacks()).toBe(false);
dispatcher.onBackPressed();
expect(log).toEqual(['newer', 'older', 'fallback']);
