// evidence: androidx-test; source: androidx/androidx@b35dd9f fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentResultTest.kt#testClearResult
// A result that is cleared while it waits never arrives.
import { Bundle, expect } from 'android';
import { G, launch, Pane } from './host.ts';

class Asker extends Pane {
  results = 0;
  onCreate(saved) {
    super.onCreate(saved);
    this.setFragmentResultListener('key', () => this.results++);
  }
}
const { change, commit } = launch();
const asker = new Asker();
commit((t) => t.add('box', asker, 'asker'));
commit((t) => t.replace('box', new G()).addToBackStack(null));
change((m) => m.setFragmentResult('key', new Bundle()));
expect(asker.results).toBe(0);
change((m) => m.clearFragmentResult('key'));
change((m) => m.popBackStackImmediate());
expect(asker.results).toBe(0);
