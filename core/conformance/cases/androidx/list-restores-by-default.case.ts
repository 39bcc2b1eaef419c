// evidence: androidx-test; source: androidx/androidx@31adf48 recyclerview/recyclerview/src/androidTest/java/androidx/recyclerview/widget/LazyStateRestorationTest.kt#default, #countBased
// A list with rows takes its position back at once; an empty one waits under PREVENT_WHEN_EMPTY.
import { expect } from 'android';
import { PREVENT_WHEN_EMPTY, restoredList } from './rows.ts';

expect(restoredList(() => {}).after()).toBe(40);

const list = restoredList((rows) => {
  rows.count = 0;
  rows.setStateRestorationPolicy(PREVENT_WHEN_EMPTY);
});
expect(list.after()).toBe(-1);
const fill = (rows) => {
  rows.count = 100;
  rows.notifyDataSetChanged();
};
expect(list.after(fill)).toBe(40);
