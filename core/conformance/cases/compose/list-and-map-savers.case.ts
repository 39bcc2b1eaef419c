// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable ActivityRecreationTest.kt#stateStoredViaListSaverOrMapSaverIsRestored
// Both can hold a MutableState, inside a SaveableStateProvider.
import { expect } from 'android';
import { listSaver, mapSaver, mutableStateOf, rememberSaveable, rememberSaveableStateHolder } from 'compose';
import { setContent } from './host.ts';

const asList = listSaver(
  (state) => [state],
  ([state]) => state,
);
const asMap = mapSaver(
  (state) => ({ state }),
  ({ state }) => state,
);
let states = [];
const { onUi, restoreFromSavedState } = setContent(() => {
  rememberSaveableStateHolder().SaveableStateProvider(0, () => {
    states = [
      rememberSaveable({ saver: asList }, () => mutableStateOf(0)),
      rememberSaveable({ saver: asMap }, () => mutableStateOf(0)),
    ];
  });
});
onUi(() => {
  for (const [i, state] of states.splice(0).entries()) state.value = i + 1;
});
restoreFromSavedState();
expect(states.map((state) => state.value)).toEqual([1, 2]);
