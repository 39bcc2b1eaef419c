// evidence: androidx-test; source: androidx/androidx@07076aa activity/activity/src/androidTest/java/androidx/activity/ComponentActivitySavedStateTest.kt#savedStateEarlyRegisterOnContextAvailable
// Saved state can be read as soon as the context is available.
import { Bundle, expect } from 'android';
import { ComponentActivity } from 'androidx';
import { launched } from './support.ts';

class Main extends ComponentActivity {
  constructor() {
    super();
    this.addOnContextAvailableListener(() => {
      this.read = this.getSavedStateRegistry().consumeRestoredStateForKey('part')?.getString('key');
    });
  }
}
const state = new Bundle();
state.putString('key', 'value');
const phone = launched([Main]);
phone.onActivity(Main, (main) => {
  main.getSavedStateRegistry().registerSavedStateProvider('part', () => state);
  main.recreate();
});
expect(phone.onActivity(Main, (main) => main.read)).toBe('value');
