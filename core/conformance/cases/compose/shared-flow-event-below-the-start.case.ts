// evidence: androidx-test; source: androidx/androidx lifecycle/lifecycle-runtime-compose CollectAsStateWithLifecycleTests.kt#test_flowState_getsEmissionsWhenAboveMinState
// What a SharedFlow emits while no one collects is lost.
import { expect } from 'android';
import { Lifecycle, MutableSharedFlow } from 'androidx';
import { CompositionLocalProvider, collectAsStateWithLifecycle, LocalLifecycleOwner, Text } from 'compose';
import { setContent, TestLifecycleOwner } from './host.ts';

const events = new MutableSharedFlow({ extraBufferCapacity: 2 });
const owner = new TestLifecycleOwner();
owner.moveTo(Lifecycle.State.CREATED);
const { phone, onUi } = setContent(() =>
  CompositionLocalProvider(LocalLifecycleOwner.provides(owner), () =>
    Text(collectAsStateWithLifecycle(events, '0').value, { id: 'value' }),
  ),
);
expect(onUi(() => events.tryEmit('1'))).toBe(true);
onUi(() => owner.moveTo(Lifecycle.State.RESUMED));
expect(phone.text('value')).toBe('0');
onUi(() => events.tryEmit('2'));
expect(phone.text('value')).toBe('2');
