// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testCommit6
// State that a SideEffect sets is seen by one more composition, and then it settles.
import { expect } from 'android';
import { mutableStateOf, remember, SideEffect } from 'compose';
import { setContent } from './host.ts';

let read = 0;
function Child() {
  const state = remember(() => mutableStateOf(1));
  read = state.value;
  SideEffect(() => state.setValue(2));
}
setContent(() => Child());
expect(read).toBe(2);
