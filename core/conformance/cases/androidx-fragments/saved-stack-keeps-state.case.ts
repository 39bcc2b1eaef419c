// evidence: model-labelled; source: Fragment, decompiled: FragmentManager.saveBackStackState, restoreBackStackState, clearBackStackStateViewModels; FragmentStateManager.destroy
// A saved back stack keeps its views' state through process death, and its ViewModels until it is cleared.
import { EditText, expect } from 'android';
import { Fragment, ViewModel, ViewModelProvider } from 'androidx';
import { F, G, H, Host, launch } from './host.ts';

const events = [];
class Model extends ViewModel {
  made = events.push('made');
  onCleared() {
    events.push('cleared');
  }
}
class Form extends Fragment {
  onCreateView() {
    new ViewModelProvider(this).get(Model);
    return new EditText({ id: 'field' });
  }
}
const { phone, commit, change, shown } = launch();
const push = (fragment, name) =>
  commit((t) => t.setReorderingAllowed(true).replace('box', fragment).addToBackStack(name));
const [save, restore] = [
  () => change((m) => m.saveBackStack('tab')),
  () => change((m) => m.restoreBackStack('tab')),
];
commit((t) => t.add('box', new F()));
push(new Form(), 'tab');
phone.type('field', 'draft');
push(new G(), null);
save();
expect(shown()).toEqual(['F']);

phone.rotate(90);
commit((t) => t.replace('box', new H()));
restore();
expect(shown()).toEqual(['G']);
phone.back();
expect([shown(), events]).toEqual([['draft'], ['made']]);

const form = change((m) => m.findFragmentById('box'));
change((m) => {
  m.saveBackStack('tab');
  m.restoreBackStack('tab');
});
expect(change((m) => m.findFragmentById('box'))).toBe(form);

save();
phone.home();
phone.killProcess();
phone.launch(Host);
expect(shown()).toEqual(['H']);
restore();
expect(shown()).toEqual(['draft']);
save();
change((m) => m.clearBackStack('tab'));
restore();
expect([shown(), events.splice(0)]).toEqual([['H'], ['made', 'made', 'cleared']]);

push(new Form(), 'tab');
save();
change((_, host) => host.finish());
expect([phone.crash, events]).toEqual([null, ['made', 'cleared']]);
