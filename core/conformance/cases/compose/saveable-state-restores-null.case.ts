// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RememberSaveableWithMutableStateTest.kt#nullableStateRestoresNullValue
// A state that holds null is restored, not made afresh.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

let state = null;
const { onUi, restoreFromSavedState } = setContent(() => {
  state = rememberSaveable(() => mutableStateOf('initial'));
});
onUi(() => state.setValue(null));
state = null;
restoreFromSavedState();
expect(state.value).toBeNull();
