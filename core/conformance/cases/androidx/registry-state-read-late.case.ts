// evidence: androidx-test; source: androidx/androidx@07076aa activity/activity/src/androidTest/java/androidx/activity/ComponentActivitySavedStateTest.kt#savedStateLateInit
// What a provider saved can still be read once the new instance has resumed.
import { Bundle, expect } from 'android';
import { ComponentActivity } from 'androidx';
import { launched } from './support.ts';

class Main extends ComponentActivity {}
const state = new Bundle();
state.putString('key', 'value');
const phone = launched([Main]);
const read = () =>
  phone.onActivity(Main, (main) => main.getSavedStateRegistry().consumeRestoredStateForKey('part'));
expect(read()).toBeNull();
phone.onActivity(Main, (main) => {
  main.getSavedStateRegistry().registerSavedStateProvider('part', { saveState: () => state });
  main.recreate();
});
expect(read().getString('key')).toBe('value');
