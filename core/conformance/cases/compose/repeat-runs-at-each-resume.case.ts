// evidence: androidx-test; source: androidx/androidx lifecycle RepeatOnLifecycleTest.kt#testBlocksRepeatsExecution
// The block runs inside the step that reaches its state, and the job ends with the lifecycle.
import { expect } from 'android';
import { Lifecycle, repeatOnLifecycle } from 'androidx';
import { launch, TestLifecycleOwner } from './host.ts';

const seen = [];
launch().onUi((activity) => {
  const owner = new TestLifecycleOwner();
  owner.moveTo(Lifecycle.State.CREATED);
  const job = activity.lifecycleScope.launch(function* () {
    yield repeatOnLifecycle(owner, Lifecycle.State.RESUMED, () => seen.push('block'));
  });
  for (const state of ['RESUMED', 'STARTED', 'RESUMED', 'DESTROYED']) {
    owner.moveTo(Lifecycle.State[state]);
    seen.push(state);
  }
  seen.push(job.isCompleted);
});
expect(seen).toEqual(['block', 'RESUMED', 'STARTED', 'block', 'RESUMED', 'DESTROYED', true]);
