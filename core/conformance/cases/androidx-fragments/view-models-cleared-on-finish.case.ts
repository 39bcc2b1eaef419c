// evidence: androidx-test; source: androidx/androidx@3315586 fragment/fragment/src/androidTest/java/androidx/fragment/app/ViewModelTest.kt#testFragmentOnClearedWhenFinished
// Those of a fragment on the back stack last exactly as long.
import { expect } from 'android';
import { ViewModel, ViewModelProvider } from 'androidx';
import { F, G, launch } from './host.ts';

class Model extends ViewModel {
  cleared = false;
  onCleared() {
    this.cleared = true;
  }
}
const modelOf = (manager, tag) => new ViewModelProvider(manager.findFragmentByTag(tag)).get(Model);
const { change, commit } = launch();
const under = new G();
commit((t) => t.add(new F(), 'top').add(under, 'under'));
commit((t) => t.remove(under).addToBackStack(null));
const models = change((m) => [modelOf(m, 'top'), modelOf(m, 'under')]);
change((_, activity) => activity.recreate());
expect(models.map((model) => model.cleared)).toEqual([false, false]);
change((_, activity) => activity.finish());
expect(models.map((model) => model.cleared)).toEqual([true, true]);
