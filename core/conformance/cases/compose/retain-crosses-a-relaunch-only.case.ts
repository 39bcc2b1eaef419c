// evidence: model-labelled; source: androidx/androidx Retain.kt; LifecycleRetainedValuesStoreOwner.android.kt
// The same object comes back after a rotation. Leaving the composition, or finishing, retires it.
import { expect } from 'android';
import { mutableStateOf, retain } from 'compose';
import { setContent } from './host.ts';

const shown = mutableStateOf(true);
const retired = [];
let [made, value] = [0, null];
const { phone, onUi, restoreFromSavedState } = setContent(() => {
  if (!shown.value) return;
  value = retain(() => {
    const id = ++made;
    return { id, onRetired: () => retired.push(id) };
  });
});
const first = value;
phone.rotate(90);
expect(value).toBe(first);
onUi(() => shown.setValue(false));
expect(retired).toEqual([1]);
onUi(() => shown.setValue(true));
restoreFromSavedState();
expect(value.id).toBe(3);
onUi((activity) => activity.finish());
expect(retired).toEqual([1, 3]);
