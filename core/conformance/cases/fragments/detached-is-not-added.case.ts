// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#detachment
// Removing a detached fragment leaves it neither added nor detached.
import { expect } from 'android';
import { F, G, launch } from './host.ts';

const { commit } = launch();
const [f, g] = [new F(), new G()];
const flags = () => [f, g].map((it) => [it.isAdded(), it.isDetached()]);
commit((t) => t.add(f, '1').add(g, '2'));
commit((t) => t.detach(f).detach(g));
expect(flags()).toEqual([
  [false, true],
  [false, true],
]);
commit((t) => t.attach(f));
expect(flags()).toEqual([
  [true, false],
  [false, true],
]);
commit((t) => t.remove(f).remove(g));
expect(flags()).toEqual([
  [false, false],
  [false, false],
]);
