// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testOnDispose1
// Each call of a function has its own effect.
import { expect } from 'android';
import { DisposableEffect, mutableStateOf, onDispose } from 'compose';
import { setContent } from './host.ts';

const mounted = mutableStateOf(true);
const seen = [];
function Logger(name) {
  DisposableEffect(true, () => onDispose(() => seen.push(name)));
}
const { onUi } = setContent(() => {
  Logger('first');
  if (mounted.value) Logger('second');
});
expect(seen).toEqual([]);
onUi(() => mounted.setValue(false));
expect(seen).toEqual(['second']);
