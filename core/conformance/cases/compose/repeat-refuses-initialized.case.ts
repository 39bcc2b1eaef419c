// evidence: androidx-test; source: androidx/androidx lifecycle RepeatOnLifecycleTest.kt#testExceptionWithInitializedState
// The exception ends the coroutine and, with no handler, the app.
import { expect } from 'android';
import { Lifecycle, repeatOnLifecycle } from 'androidx';
import { launch } from './host.ts';

const { phone } = launch((activity) =>
  activity.lifecycleScope.launch(() => repeatOnLifecycle(activity, Lifecycle.State.INITIALIZED, () => {})),
);
expect(phone.crash.name).toBe('IllegalArgumentException');
