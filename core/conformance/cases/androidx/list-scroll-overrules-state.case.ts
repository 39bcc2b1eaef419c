// evidence: androidx-test; source: androidx/androidx@31adf48 recyclerview/recyclerview/src/androidTest/java/androidx/recyclerview/widget/LazyStateRestorationTest.kt#scrollToPositionOverridesState
// A scroll that is asked for in the same layout wins over the saved position.
import { expect } from 'android';
import { ALLOW, PREVENT, restoredList } from './rows.ts';

const list = restoredList((rows) => rows.setStateRestorationPolicy(PREVENT));
list.phone.scroll('list', 7, { settle: false });
expect(list.after((rows) => rows.setStateRestorationPolicy(ALLOW))).toBe(7);
