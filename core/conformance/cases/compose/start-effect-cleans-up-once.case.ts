// evidence: androidx-test; source: androidx/androidx lifecycle/lifecycle-runtime-compose LifecycleEffectTest.kt#lifecycleStartEffect_onStop_beforeOnDispose_isIdempotent
// Leaving the composition after a stop does not clean up a second time.
import { expect } from 'android';
import { LifecycleStartEffect, mutableStateOf, onStopOrDispose } from 'compose';
import { setContent } from './host.ts';

const shown = mutableStateOf(true);
let stops = 0;
const { phone, onUi } = setContent(() => {
  if (shown.value) LifecycleStartEffect('key', () => onStopOrDispose(() => stops++));
});
phone.home();
onUi(() => shown.setValue(false));
expect(stops).toBe(1);
