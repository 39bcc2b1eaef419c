// evidence: androidx-test; source: androidx/androidx@3315586 fragment/fragment/src/androidTest/java/androidx/fragment/app/ViewModelTest.kt#testSameFragmentViewModels
// Each fragment has its own, and its replacement gets the same.
import { expect } from 'android';
import { ViewModel, ViewModelProvider } from 'androidx';
import { F, launch } from './host.ts';

class Model extends ViewModel {
  cleared = false;
  onCleared() {
    this.cleared = true;
  }
}
const modelOf = (manager, tag) => new ViewModelProvider(manager.findFragmentByTag(tag)).get(Model);
const { change, commit } = launch();
commit((t) => t.add(new F(), '1').add(new F(), '2'));
const models = () => change((m) => [modelOf(m, '1'), modelOf(m, '2')]);
const [first, second] = models();
expect(first).not.toBe(second);
change((_, activity) => activity.recreate());
expect(models()[0]).toBe(first);
expect(models()[1]).toBe(second);
