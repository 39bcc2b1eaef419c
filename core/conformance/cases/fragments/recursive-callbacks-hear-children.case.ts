// evidence: cts; source: TeamWin/android_cts@e68ee4a tests/fragment/src/android/fragment/cts/FragmentLifecycleTest.java#childFragmentManagerAttach
// An activity stands in for the test's own FragmentController.
import { expect } from 'android';
import { log, watch } from '../recording.ts';
import { G, launch, Pane } from './host.ts';

class Parent extends Pane {
  onCreate(saved) {
    super.onCreate(saved);
    this.getChildFragmentManager().beginTransaction().add(new G(), 'child').commitNow();
  }
}
watch(Parent, ['onAttachFragment']);
const { change, commit } = launch();
const heard = { plain: [], recursive: [] };
const listen = (list) => ({ onFragmentResumed: (_, f) => list.push(f.constructor.name) });
change((m) => {
  m.registerFragmentLifecycleCallbacks(listen(heard.plain), false);
  m.registerFragmentLifecycleCallbacks(listen(heard.recursive), true);
});
commit((t) => t.add('box', new Parent()));
expect([heard.plain, heard.recursive.sort()]).toEqual([['Parent'], ['G', 'Parent']]);
expect(log).toEqual(['Parent.onAttachFragment']);
