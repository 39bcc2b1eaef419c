// evidence: androidx-test; source: androidx/androidx@b35dd9f fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentResultTest.kt#testSetResultWhileResumed
// A started listener gets the result at once.
import { Bundle, expect } from 'android';
import { launch, Pane } from './host.ts';

class Asker extends Pane {
  results = 0;
  onCreate(saved) {
    super.onCreate(saved);
    this.setFragmentResultListener('key', () => this.results++);
  }
}
const { change, commit } = launch();
const asker = new Asker();
commit((t) => t.add('box', asker));
expect(
  change((m) => {
    m.setFragmentResult('key', new Bundle());
    return asker.results;
  }),
).toBe(1);
