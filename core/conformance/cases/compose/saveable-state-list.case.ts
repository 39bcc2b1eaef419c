// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RememberSaveableWithMutableStateTest.kt#simpleRestoreList
// A state list needs no Saver.
import { expect } from 'android';
import { mutableStateListOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

let list = null;
const { onUi, restoreFromSavedState } = setContent(() => {
  list = rememberSaveable(() => mutableStateListOf(0));
});
onUi(() => list.set(0, 1));
list = null;
restoreFromSavedState();
expect(list.get(0)).toBe(1);
