// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testMemoization2
// A recomposition calculates again only if the key has changed.
import { expect } from 'android';
import { mutableStateOf, remember } from 'compose';
import { setContent } from './host.ts';

const trigger = mutableStateOf(0);
let [id, calculations, compositions, value] = [0, 0, 0, 0];
const { onUi } = setContent(() => {
  void trigger.value;
  compositions++;
  value = remember(id, () => 100 * ++calculations);
});
onUi(() => trigger.value++);
expect([calculations, value, compositions]).toEqual([1, 100, 2]);
id++;
onUi(() => trigger.value++);
expect([calculations, value, compositions]).toEqual([2, 200, 3]);
