// evidence: androidx-test; source: androidx/androidx compose/runtime/runtime-saveable ActivityRecreationTest.kt#valuesStoredInTwoFragmentsRestored
// A ComposeView with no id saves with its own fragment's view.
import { Device, expect, FrameLayout, LinearLayout } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { ComposeView, rememberSaveable } from 'compose';

const arrays = {};
class Pane extends Fragment {
  onCreateView() {
    const view = new ComposeView(this.requireContext());
    view.setContent(() => {
      arrays[this.getTag()] = rememberSaveable(() => [0]);
    });
    return view;
  }
}
class Main extends FragmentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(
      new LinearLayout({ children: ['first', 'second'].map((id) => new FrameLayout({ id })) }),
    );
    if (saved) return;
    const transaction = this.getSupportFragmentManager().beginTransaction();
    transaction.replace('first', new Pane(), 'first').replace('second', new Pane(), 'second').commitNow();
  }
}
const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
const before = { ...arrays };
before.first[0] = 1;
before.second[0] = 2;
delete arrays.first;
delete arrays.second;
phone.rotate(90);
expect(arrays).toEqual({ first: [1], second: [2] });
