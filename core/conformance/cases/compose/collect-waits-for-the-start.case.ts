// evidence: androidx-test; source: androidx/androidx lifecycle/lifecycle-runtime-compose CollectAsStateWithLifecycleTests.kt#test_stateFlowState_getsLastEmissionWhenLifecycleIsAboveMin
// Below STARTED nothing is collected, and then only the latest value arrives.
import { expect } from 'android';
import { Lifecycle, MutableStateFlow } from 'androidx';
import { CompositionLocalProvider, collectAsStateWithLifecycle, LocalLifecycleOwner, Text } from 'compose';
import { setContent, TestLifecycleOwner } from './host.ts';

const source = new MutableStateFlow('0');
const owner = new TestLifecycleOwner();
owner.moveTo(Lifecycle.State.CREATED);
const { phone, onUi } = setContent(() =>
  CompositionLocalProvider(LocalLifecycleOwner.provides(owner), () =>
    Text(collectAsStateWithLifecycle(source).value, { id: 'value' }),
  ),
);
onUi(() => [source.setValue('1'), source.setValue('2')]);
expect(phone.text('value')).toBe('0');
onUi(() => owner.moveTo(Lifecycle.State.RESUMED));
expect(phone.text('value')).toBe('2');
