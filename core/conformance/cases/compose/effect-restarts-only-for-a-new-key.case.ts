// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testCommit4
// A recomposition with the same key leaves the effect alone.
import { expect } from 'android';
import { DisposableEffect, mutableStateOf, onDispose } from 'compose';
import { setContent } from './host.ts';

const trigger = mutableStateOf(0);
const seen = [];
let [id, runs] = [123, 0];
const { onUi } = setContent(() => {
  void trigger.value;
  DisposableEffect(id, () => {
    const run = runs++;
    seen.push(`+${run}`);
    return onDispose(() => seen.push(`-${run}`));
  });
});
onUi(() => trigger.value++);
expect(seen).toEqual(['+0']);
id = 345;
onUi(() => trigger.value++);
expect(seen).toEqual(['+0', '-0', '+1']);
