// evidence: androidx-test; source: androidx/androidx@2737fa8 lifecycle/lifecycle-livedata-core/src/test/java/androidx/lifecycle/LiveDataTest.java#testDataChangeDuringStateChange
// A value set by an observer of ON_STOP waits for the next start.
import { expect } from 'android';
import { Lifecycle, MutableLiveData } from 'androidx';
import { TestOwner } from './support.ts';

const [data, owner, log] = [new MutableLiveData('a'), new TestOwner().moveTo(), []];
owner.getLifecycle().addObserver({ onStop: () => data.setValue('b') });
data.observe(owner, (value) => log.push(value));
owner.moveTo(Lifecycle.State.CREATED);
expect(log).toEqual(['a']);
owner.moveTo(Lifecycle.State.RESUMED);
expect(log).toEqual(['a', 'b']);
