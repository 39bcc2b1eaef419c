// evidence: androidx-test; source: androidx/androidx lifecycle RepeatOnLifecycleTest.kt#testBlocksRepeatsExecutionSerially
// A run that is still cleaning up holds back the next.
import { expect } from 'android';
import { awaitCancellation, Lifecycle, NonCancellable, repeatOnLifecycle, withContext } from 'androidx';
import { launch, TestLifecycleOwner } from './host.ts';

const seen = [];
function* block() {
  seen.push('start');
  try {
    yield awaitCancellation();
  } finally {
    yield withContext(NonCancellable, function* () {
      seen.push('cleaning');
      yield;
      seen.push('clean');
    });
  }
}
launch().onUi((activity) => {
  const owner = new TestLifecycleOwner();
  activity.lifecycleScope.launch(() => repeatOnLifecycle(owner, Lifecycle.State.RESUMED, block));
  for (const state of ['RESUMED', 'STARTED', 'RESUMED']) {
    owner.moveTo(Lifecycle.State[state]);
    seen.push(state);
  }
});
expect(seen).toEqual(['start', 'RESUMED', 'cleaning', 'STARTED', 'RESUMED', 'clean', 'start']);
