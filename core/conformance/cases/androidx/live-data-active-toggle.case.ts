// evidence: androidx-test; source: androidx/androidx@2737fa8 lifecycle/lifecycle-livedata-core/src/test/java/androidx/lifecycle/LiveDataTest.java#testActiveObserverToggle
// onActive and onInactive follow the owner, and the removal of the last observer.
import { expect } from 'android';
import { Lifecycle, MutableLiveData } from 'androidx';
import { TestOwner } from './support.ts';

const log = [];
class Watched extends MutableLiveData {
  onActive() {
    log.push('active');
  }
  onInactive() {
    log.push('inactive');
  }
}
const [data, owner, observer] = [new Watched(), new TestOwner(), () => {}];
data.observe(owner, observer);
expect([data.hasObservers(), data.hasActiveObservers(), log]).toEqual([true, false, []]);
owner.moveTo().moveTo(Lifecycle.State.CREATED).moveTo();
data.removeObserver(observer);
expect(log).toEqual(['active', 'inactive', 'active', 'inactive']);
