// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable RememberSaveableTest.kt#restoreWithSaver
// A Saver is asked when the state is saved, so it sees a change that recomposed nothing.
import { expect } from 'android';
import { rememberSaveable, Saver } from 'compose';
import { setContent } from './host.ts';

class Holder {
  constructor(value) {
    this.value = value;
  }
}
const saver = Saver(
  (holder) => holder.value,
  (value) => new Holder(value),
);
let holder = null;
const { restoreFromSavedState } = setContent(() => {
  holder = rememberSaveable({ saver }, () => new Holder(0));
});
holder.value = 1;
holder = null;
restoreFromSavedState();
expect(holder instanceof Holder).toBe(true);
expect(holder.value).toBe(1);
