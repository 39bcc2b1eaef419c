// evidence: androidx-test; source: androidx/androidx@1bf32da activity/activity/src/androidTest/java/androidx/activity/ComponentActivityViewModelTest.kt#testSameActivityViewModels, #testActivityOnCleared
// A keyed and a default ViewModel differ, both outlive recreate(), and finishing clears both.
import { expect } from 'android';
import { ComponentActivity, ViewModel, ViewModelProvider } from 'androidx';
import { launched } from './support.ts';

class Model extends ViewModel {
  cleared = false;
  onCleared() {
    this.cleared = true;
  }
}
class Main extends ComponentActivity {}
for (const api of [22, 37]) {
  const phone = launched([Main], { api });
  const models = () =>
    phone.onActivity(Main, (main) => {
      const provider = new ViewModelProvider(main, new ViewModelProvider.NewInstanceFactory());
      return [provider.get('keyed', Model), provider.get(Model)];
    });
  const [keyed, plain] = models();
  expect(keyed === plain).toBe(false);
  phone.onActivity(Main, (main) => main.recreate());
  expect(models()[0]).toBe(keyed);
  expect(models()[1]).toBe(plain);
  expect(keyed.cleared).toBe(false);
  phone.onActivity(Main, (main) => main.finish());
  expect([keyed.cleared, plain.cleared]).toEqual([true, true]);
}
