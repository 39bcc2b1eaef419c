// evidence: androidx-test; source: androidx/androidx@31adf48 recyclerview/recyclerview/src/androidTest/java/androidx/recyclerview/widget/LazyStateRestorationTest.kt#manual
// Under PREVENT, new data does not restore the position; changing the policy does.
import { expect } from 'android';
import { ALLOW, PREVENT, restoredList } from './rows.ts';

const list = restoredList((rows) => rows.setStateRestorationPolicy(PREVENT));
expect(list.after()).toBe(0);
const shrink = (rows) => {
  rows.count = 90;
  rows.notifyDataSetChanged();
};
expect(list.after(shrink)).toBe(0);
expect(list.after((rows) => rows.setStateRestorationPolicy(ALLOW))).toBe(40);
