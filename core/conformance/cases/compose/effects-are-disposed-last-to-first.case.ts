// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testCommit2
// Effects that leave and effects whose key changes go in one reversed order, before any starts.
import { expect } from 'android';
import { DisposableEffect, mutableStateOf, onDispose } from 'compose';
import { setContent } from './host.ts';

const mounted = mutableStateOf(true);
const neverEqual = { equals: () => false };
const seen = [];
const effect = (name) =>
  DisposableEffect(neverEqual, () => {
    seen.push(`+${name}`);
    return onDispose(() => seen.push(`-${name}`));
  });
function Child() {
  effect('a2');
  effect('b2');
}
const { onUi } = setContent(() => {
  effect('a1');
  if (mounted.value) Child();
  effect('b1');
});
expect(seen.splice(0)).toEqual(['+a1', '+a2', '+b2', '+b1']);
onUi(() => mounted.setValue(false));
expect(seen).toEqual(['-b1', '-b2', '-a2', '-a1', '+a1', '+b1']);
