// evidence: report; source: a public report of a crash after a rotation; androidx/androidx Lifecycle.kt LifecycleCoroutineScopeImpl
// Delayed work in the scope of a fragment's view never reaches a view that is gone.
import { Button, Device, expect, FrameLayout } from 'android';
import { delay, Fragment, FragmentActivity } from 'androidx';

class Keys extends Fragment {
  onCreateView() {
    const onClick = () =>
      this.getViewLifecycleOwner().lifecycleScope.launch(function* () {
        yield delay(3000);
        this.requireView().setText('pressed');
      });
    return new Button({ id: 'key', text: 'idle', onClick });
  }
}
class Main extends FragmentActivity {
  onCreate(saved) {
    super.onCreate(saved);
    this.setContentView(new FrameLayout({ id: 'pane' }));
    if (!saved) this.getSupportFragmentManager().beginTransaction().add('pane', new Keys()).commit();
  }
}
const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('key');
phone.rotate(90);
phone.advance(3000);
expect([phone.crash, phone.text('key')]).toEqual([null, 'idle']);
phone.tap('key');
phone.advance(3000);
expect(phone.text('key')).toBe('pressed');
