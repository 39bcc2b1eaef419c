// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime EffectsTests.kt#testCommit1
// An effect starts, and is disposed of, only once the whole pass is over.
import { expect } from 'android';
import { DisposableEffect, mutableStateOf, onDispose } from 'compose';
import { setContent } from './host.ts';

const mounted = mutableStateOf(true);
const seen = [];
function Child() {
  seen.push('child');
  DisposableEffect(true, () => {
    seen.push('effect');
    return onDispose(() => seen.push('dispose'));
  });
  seen.push('/child');
}
const { onUi } = setContent(() => {
  seen.push('root');
  if (mounted.value) Child();
  seen.push('/root');
});
expect(seen.splice(0)).toEqual(['root', 'child', '/child', '/root', 'effect']);
onUi(() => mounted.setValue(false));
expect(seen).toEqual(['root', '/root', 'dispose']);
