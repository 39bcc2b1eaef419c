// evidence: androidx-test; source: androidx/androidx lifecycle RepeatOnLifecycleTest.kt#testCancellingTheReturnedJobCancelsTheBlock
// The block sees a CancellationException, and the job completes as cancelled.
import { expect } from 'android';
import { awaitCancellation, CancellationException, Lifecycle, repeatOnLifecycle } from 'androidx';
import { launch } from './host.ts';

let caught = null;
const { onUi } = launch();
const job = onUi((activity) =>
  activity.lifecycleScope.launch(function* () {
    yield repeatOnLifecycle(this, Lifecycle.State.STARTED, function* () {
      try {
        yield awaitCancellation();
      } catch (error) {
        caught = error;
      }
    });
  }),
);
expect(caught).toBeNull();
onUi(() => job.cancel());
expect([caught instanceof CancellationException, job.isCancelled, job.isCompleted]).toEqual([
  true,
  true,
  true,
]);
