// evidence: report; source: AndroidX Fragment 1.8.4 FragmentStateManager.saveState, FragmentStore.moveToExpectedState
// A restored back-stack fragment is created without a view, and the second rotation asks it to save.
import { expect, ListView } from 'android';
import { Fragment } from 'androidx';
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
expect(crashes).toEqual([true, true, true, true]);
