// evidence: androidx-test; source: androidx/androidx lifecycle RepeatOnLifecycleTest.kt#testBlockDoesNotStartIfLifecycleIsDestroyed
// Nothing runs in the scope of a destroyed lifecycle.
import { expect } from 'android';
import { Lifecycle, repeatOnLifecycle } from 'androidx';
import { launch } from './host.ts';

let runs = 0;
const { onUi, recreate } = launch();
const destroyed = onUi((activity) => activity);
recreate();
const job = onUi(() =>
  destroyed.lifecycleScope.launch(() => repeatOnLifecycle(destroyed, Lifecycle.State.STARTED, () => runs++)),
);
expect([runs, job.isCompleted]).toEqual([0, true]);
