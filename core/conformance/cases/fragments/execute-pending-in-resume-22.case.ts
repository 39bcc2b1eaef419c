// evidence: model-labelled; source: API 22 android/app/FragmentManager.java dispatchResume, execPendingActions
// Flushing a transaction from a fragment's onResume re-enters that onResume (mState is set only afterwards), and the second
// flush crashes. Up to 22 the message is not the later one about already executing transactions.
import { Activity, Device, expect, Fragment } from 'android';
import { box } from '../fragment-driver.ts';

class F extends Fragment {
  onResume() {
    super.onResume();
    const manager = this.getFragmentManager();
    manager.beginTransaction().add(new G(), 'g').commit();
    manager.executePendingTransactions();
  }
}
class G extends Fragment {}
class A extends Activity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
    if (!state) this.getFragmentManager().beginTransaction().add('box', new F(), 'first').commit();
  }
}
const phone = new Device({ api: 22 });
phone.install({ activities: [A] });
phone.launch(A);
expect(phone.crash?.message).toContain('Recursive entry to executePendingTransactions');
