// evidence: cts; source: platform/cts@b9d2fe6 ActivityLifecycleTests.java#testSingleTopActivityOnActivityResult
// A singleTop activity starts itself for a result from onCreate, and must hear one.
// API 34 ActivityStarter.deliverToCurrentTopIfNeeded reuses the top and cancels the request.
import { Activity, Device, expect, Intent } from 'android';
import { LIFE, of, TOP, watch } from '../recording.ts';

class A extends Activity {
  onCreate(state) {
    super.onCreate(state);
    if (this.getIntent().getAction() === Intent.ACTION_MAIN)
      this.startActivityForResult(new Intent(this, A), 1);
  }
}
watch(A, [...LIFE, 'onPostCreate', 'onNewIntent', 'onActivityResult', TOP]);
const phone = new Device({ api: 34 });
phone.install({ activities: [{ class: A, launchMode: 'singleTop' }] });
phone.launch(A);
expect(of(A)).toContain('onActivityResult');
