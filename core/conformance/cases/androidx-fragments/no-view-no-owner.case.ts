// evidence: androidx-test; source: androidx/androidx@09ddcd4 fragment/fragment/src/androidTest/java/androidx/fragment/app/FragmentViewLifecycleTest.kt#testFragmentViewLifecycleNullView
// A fragment without a view has no view lifecycle owner.
import { Device, expect } from 'android';
import { Fragment, FragmentActivity } from 'androidx';
import { thrown } from '../fragment-driver.ts';

class A extends FragmentActivity {}
class F extends Fragment {}
const phone = new Device({ api: 34 });
phone.install({ activities: [A] });
phone.launch(A);
const outcome = phone.onActivity(A, (a) => {
  const f = new F();
  a.getSupportFragmentManager().beginTransaction().add(f, 'f').commitNow();
  return thrown(() => f.getViewLifecycleOwner());
});
expect(outcome).toContain('IllegalStateException');
