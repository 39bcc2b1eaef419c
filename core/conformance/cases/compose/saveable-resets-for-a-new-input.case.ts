// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RememberSaveableTest.kt#restoreCorrectValueAfterInputChanges
// A changed input calculates again, and it is the new value that is restored.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

const input = mutableStateOf(0);
let [counter, value] = [0, null];
const { onUi, restoreFromSavedState } = setContent(() => {
  value = rememberSaveable(input.value, () => counter++);
});
expect(value).toBe(0);
onUi(() => input.value++);
expect(value).toBe(1);
value = null;
restoreFromSavedState();
expect(value).toBe(1);
