// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RestorationInVariousScenariosTest.kt#insideForLoop_withExtraFunction
// Each turn of a loop gets its own value back.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

const states = [];
function Holder(index) {
  states[index] = rememberSaveable(() => mutableStateOf(0));
}
const { onUi, restoreFromSavedState } = setContent(() => {
  for (const i of [0, 1]) Holder(i);
});
onUi(() => {
  for (const [i, state] of states.splice(0).entries()) state.value = i + 1;
});
restoreFromSavedState();
expect(states.map((state) => state.value)).toEqual([1, 2]);
