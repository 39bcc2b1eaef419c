// evidence: androidx-test; source: androidx/androidx@2737fa8 lifecycle/lifecycle-livedata-core/src/test/java/androidx/lifecycle/LiveDataTest.java#testAddSameObserverIn2LifecycleOwners, #testAdd2ObserversWithSameOwnerAndRemove
// An observer can have only one owner, and removeObservers leaves nothing on the lifecycle.
import { expect } from 'android';
import { MutableLiveData } from 'androidx';
import { TestOwner, thrownBy } from './support.ts';

const [data, owner, observer] = [new MutableLiveData(), new TestOwner(), { onChanged() {} }];
data.observe(owner, observer);
data.observe(owner, () => {});
expect(thrownBy(() => data.observe(new TestOwner(), observer))).toBe(
  'IllegalArgumentException: Cannot add the same observer with different lifecycles',
);
data.removeObservers(owner);
expect([data.hasObservers(), owner.getLifecycle().getObserverCount()]).toEqual([false, 0]);
