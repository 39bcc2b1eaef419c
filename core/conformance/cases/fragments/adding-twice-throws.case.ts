// evidence: cts; source: TeamWin/android_cts@c0fdac7 tests/fragment/src/android/fragment/cts/FragmentViewTests.java#doubleAdd
// A fragment that is added cannot be added again.
import { expect } from 'android';
import { thrown } from '../fragment-driver.ts';
import { F, launch } from './host.ts';

const { change, commit } = launch();
const f = new F();
commit((t) => t.add('box', f));
const outcome = change((m) =>
  thrown(() => {
    m.beginTransaction().add('box', f).addToBackStack(null).commit();
    m.executePendingTransactions();
  }),
);
expect(outcome).toContain('IllegalStateException');
