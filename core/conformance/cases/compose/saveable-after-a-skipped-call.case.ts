// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RestorationInVariousScenariosTest.kt#twoStates_withExtraFunction_firstStateIsConditional
// The second call of a function does not take the value of a first that is no longer made.
import { expect } from 'android';
import { mutableStateOf, rememberSaveable } from 'compose';
import { setContent } from './host.ts';

let needsFirst = true;
const states = new Map();
function Holder(name) {
  states.set(
    name,
    rememberSaveable(() => mutableStateOf(0)),
  );
}
const { onUi, restoreFromSavedState } = setContent(() => {
  if (needsFirst) Holder('first');
  Holder('second');
});
onUi(() => states.get('second').setValue(1));
states.clear();
needsFirst = false;
restoreFromSavedState();
expect([...states.keys()]).toEqual(['second']);
expect(states.get('second').value).toBe(1);
