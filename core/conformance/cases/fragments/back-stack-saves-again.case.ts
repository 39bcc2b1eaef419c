// evidence: report; source: android/app/FragmentManager.java saveAllState and moveToState(int, boolean), API 18, 22, 26, 29 and 34
// A restored back-stack fragment has never had a view. Up to 25 it is created, so the second rotation asks it to save.
// From 26 only added, removing and detached fragments are moved, and `removing` is not saved, so it is never created or asked.
import { expect, Fragment, ListView } from 'android';
import { G, launch } from './host.ts';

class Albums extends Fragment {
  list = null;
  onCreateView() {
    this.list = new ListView({ id: 'albums', items: ['a', 'b', 'c'] });
    return this.list;
  }
  onSaveInstanceState(out) {
    super.onSaveInstanceState(out);
    out.putInt('top', this.list.getFirstVisiblePosition());
  }
}
const crashes = [18, 22, 29, 34].map((api) => {
  const { phone, commit } = launch(api);
  commit((t) => t.add('box', new Albums()));
  commit((t) => t.replace('box', new G()).addToBackStack(null));
  phone.rotate(90);
  expect(phone.crash).toBeNull();
  phone.rotate(0);
  return phone.crash !== null;
});
expect(crashes).toEqual([true, true, false, false]);
