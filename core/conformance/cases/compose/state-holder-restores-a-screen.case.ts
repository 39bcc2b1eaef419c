// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable SaveableStateHolderTest.kt#stateIsRestoredWhenGoBackToScreen1
// A screen that comes back has its saveable state, and has lost what it remembered.
import { expect } from 'android';
import { mutableStateOf, remember, rememberSaveable, rememberSaveableStateHolder } from 'compose';
import { setContent } from './host.ts';

const screen = mutableStateOf(1);
let [next, holder, numbers] = [0, null, null];
const { onUi } = setContent(() => {
  holder = rememberSaveableStateHolder();
  const shown = screen.value;
  holder.SaveableStateProvider(shown, () => {
    if (shown === 1) numbers = { remembered: remember(() => next++), saved: rememberSaveable(() => next++) };
  });
});
expect(numbers).toEqual({ remembered: 0, saved: 1 });
onUi(() => screen.setValue(2));

onUi(() => screen.setValue(1));
expect(numbers).toEqual({ remembered: 2, saved: 1 });
