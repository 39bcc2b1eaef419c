// evidence: androidx-test; source: androidx/androidx@31adf48 fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentActivityResultTest.kt#registerActivityResultInOnAttach, #registerActivityResultInOnCreate, #registerActivityResultInOnStart
// A fragment may register in onAttach and onCreate, but not in onStart.
import { Device, expect } from 'android';
import { ActivityResultContracts, Fragment, FragmentActivity } from 'androidx';
import { box, thrown, words } from '../fragment-driver.ts';
import { log } from '../recording.ts';

const attempt = (f) =>
  log.push(
    thrown(() =>
      f.registerForActivityResult(new ActivityResultContracts.StartActivityForResult(), () => {}),
    ).split(':')[0],
  );
class F extends Fragment {
  onAttach(context) {
    super.onAttach(context);
    attempt(this);
  }
  onCreate(state) {
    super.onCreate(state);
    attempt(this);
  }
  onStart() {
    super.onStart();
    attempt(this);
  }
}
class A extends FragmentActivity {
  onCreate(state) {
    super.onCreate(state);
    this.setContentView(box());
  }
}
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
phone.launch(A);
phone.onActivity(A, (a) => a.getSupportFragmentManager().beginTransaction().add('box', new F()).commitNow());
expect(log).toEqual(words('nothing nothing IllegalStateException'));
