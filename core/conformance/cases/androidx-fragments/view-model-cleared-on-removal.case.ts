// evidence: androidx-test; source: androidx/androidx@3315586 fragment/fragment/src/androidTest/java/androidx/fragment/app/ViewModelTest.kt#testFragmentOnCleared
// Removing a fragment clears its store.
import { expect } from 'android';
import { Fragment, ViewModel, ViewModelProvider } from 'androidx';
import { launch } from './host.ts';

class Model extends ViewModel {
  cleared = false;
  onCleared() {
    this.cleared = true;
  }
}
const modelOf = (manager, tag) => new ViewModelProvider(manager.findFragmentByTag(tag)).get(Model);
const { change, commit } = launch();
const f = new Fragment();
commit((t) => t.add(f, 'temp'));
const model = change((m) => modelOf(m, 'temp'));
expect(model.cleared).toBe(false);
commit((t) => t.remove(f));
expect(model.cleared).toBe(true);
