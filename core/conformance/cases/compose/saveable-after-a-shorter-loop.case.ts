// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RestorationInVariousScenariosTest.kt#changingLoopCountWithExtraStateAfter
// A call after a loop keeps its value when the loop is shorter next time.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

let turns = 2;
let [inside, outside] = [[], null];
const { onUi, restoreFromSavedState } = setContent(() => {
  for (let i = 0; i < turns; i++) inside[i] = rememberSaveable(() => mutableStateOf(0));
  outside = rememberSaveable(() => mutableStateOf('0'));
});
onUi(() => {
  inside[0].value = 1;
  outside.value = '1';
});
[inside, outside, turns] = [[], null, 1];
restoreFromSavedState();
expect([inside[0].value, outside.value]).toEqual([1, '1']);
