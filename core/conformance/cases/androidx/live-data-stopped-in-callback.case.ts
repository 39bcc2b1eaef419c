// evidence: androidx-test; source: androidx/androidx@2737fa8 lifecycle/lifecycle-livedata-core/src/test/java/androidx/lifecycle/LiveDataTest.java#testActiveChangeInCallback
// If one observer stops the owner, the next does not get the value.
import { expect } from 'android';
import { Lifecycle, MutableLiveData } from 'androidx';
import { TestOwner } from './support.ts';

const [data, owner, log] = [new MutableLiveData(), new TestOwner().moveTo(), []];
data.observe(owner, () =>
  log.push(`first, active ${owner.moveTo(Lifecycle.State.CREATED) && data.hasActiveObservers()}`),
);
data.observe(owner, () => log.push('second'));
data.setValue('a');
expect(log).toEqual(['first, active false']);
