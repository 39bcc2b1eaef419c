// evidence: androidx-test; source: androidx/androidx lifecycle/lifecycle-runtime-compose LifecycleEffectTest.kt#lifecycleStartEffectTest_disposal_onKeyChange
// A new key cleans up and starts again, with no stop of the lifecycle.
import { expect } from 'android';
import { Lifecycle } from 'androidx';
import { LifecycleStartEffect, LocalLifecycleOwner, mutableStateOf, onStopOrDispose } from 'compose';
import { setContent } from './host.ts';

const id = mutableStateOf(1);
const seen = [];
const { onUi } = setContent(() => {
  const lifecycle = LocalLifecycleOwner.current.getLifecycle();
  LifecycleStartEffect(id.value, () => {
    seen.push('start');
    return onStopOrDispose(() =>
      seen.push(lifecycle.isAtLeast(Lifecycle.State.STARTED) ? 'dispose' : 'stop'),
    );
  });
});
onUi(() => id.value++);
expect(seen).toEqual(['start', 'dispose', 'start']);
