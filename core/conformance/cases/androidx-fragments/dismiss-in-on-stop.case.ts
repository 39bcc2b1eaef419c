// evidence: report; source: AndroidX Fragment 1.8.4 FragmentManager.isStateSaved, FragmentActivity.onStop
// A stopped manager counts as saved, so a commit after super.onStop() throws at every target.
import { Device, expect } from 'android';
import { DialogFragment, FragmentActivity } from 'androidx';

class Wait extends DialogFragment {}
class Main extends FragmentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    if (!saved) new Wait().show(this.getSupportFragmentManager(), 'wait');
  }
  onStop() {
    super.onStop();
    this.getSupportFragmentManager().findFragmentByTag<Wait>('wait')?.dismiss();
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.rotate(90);
expect(phone.crash?.message ?? 'no crash').toContain('Can not perform this action after onSaveInstanceState');
