// evidence: androidx-test; source: androidx/androidx@2737fa8 lifecycle/lifecycle-livedata-core/src/test/java/androidx/lifecycle/LiveDataTest.java#testSetValueDuringSetValue
// A value set from an observer is delivered after it returns, once to each observer.
import { expect } from 'android';
import { MutableLiveData } from 'androidx';
import { TestOwner } from './support.ts';

const [data, owner, log] = [new MutableLiveData(), new TestOwner().moveTo(), []];
data.observe(owner, (value) => {
  if (value === 'a') data.setValue('b');
  log.push(`first ${value}`);
});
data.observe(owner, (value) => log.push(`second ${value}`));
data.setValue('a');
expect(log.filter((entry) => entry.endsWith('b'))).toEqual(['first b', 'second b']);
expect(log[0]).toBe('first a');
