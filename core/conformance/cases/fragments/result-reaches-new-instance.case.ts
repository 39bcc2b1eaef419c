// evidence: report; source: API 34 android/app/Fragment.java startActivityForResult; Activity.java dispatchActivityResult
// The activity finds the fragment by its `who`, also after a relaunch.
import { Activity, Device, expect, Fragment, Intent } from 'android';

class Picker extends Activity {}
class Form extends Fragment {
  code = null;
  onActivityResult(requestCode, _resultCode, _data) {
    this.code = requestCode;
  }
}
class Main extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    if (!saved) this.getFragmentManager().beginTransaction().add(new Form(), 'form').commit();
  }
  form = () => this.getFragmentManager().findFragmentByTag('form');
}

const phone = new Device();
phone.install({ activities: [Main, Picker] });
phone.launch(Main);
phone.onActivity(Main, (it) => it.form().startActivityForResult(new Intent(it, Picker), 5));
phone.rotate(90);
phone.back();
expect(phone.onActivity(Main, (it) => it.form().code)).toBe(5);
