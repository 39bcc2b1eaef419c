// evidence: androidx-test; source: androidx/androidx@1bf32da activity/activity/src/androidTest/java/androidx/activity/ComponentActivityViewModelTest.kt#testSameViewModelStorePrePostOnCreate, #testNotAttachedActivity
// The store can be had before super.onCreate, but not in the constructor.
import { expect } from 'android';
import { ComponentActivity } from 'androidx';
import { launched, thrownBy } from './support.ts';

class Main extends ComponentActivity {
  early = thrownBy(() => this.getViewModelStore());
  onCreate(saved) {
    const before = this.getViewModelStore();
    super.onCreate(saved);
    this.same = before === this.getViewModelStore();
  }
}
const { early, same } = launched([Main]).onActivity(Main, (main) => main);
expect(early).toContain('IllegalStateException');
expect(same).toBe(true);
