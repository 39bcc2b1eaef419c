// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RememberSaveableWithMutableStateTest.kt#stateSaverReturnsNull
// If a stateSaver returns null, the initial value is used.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable, Saver } from 'compose';
import { setContent } from './host.ts';

const stateSaver = Saver(
  () => null,
  (saved) => saved,
);
let state = null;
const { restoreFromSavedState } = setContent(() => {
  state = rememberSaveable({ stateSaver }, () => mutableStateOf('value'));
});
state = null;
restoreFromSavedState();
expect(state.value).toBe('value');
