// evidence: androidx-test; source: androidx/androidx@0143ecf activity/activity/src/androidTest/java/androidx/activity/result/ActivityResultRegistryTest.kt#testLifecycleOwnerCallbackWhenStarted
// A result for a restored key waits until the owner of the new callback has started.
import { Activity, Bundle, expect, Intent } from 'android';
import { ActivityResultContracts, ActivityResultRegistry, Lifecycle } from 'androidx';
import { TestOwner } from './support.ts';

class Instant extends ActivityResultRegistry {
  onLaunch(requestCode) {
    this.dispatchResult(requestCode, Activity.RESULT_OK, new Intent());
  }
}
const [registry, owner, state, results] = [new Instant(), new TestOwner(), new Bundle(), []];
const contract = new ActivityResultContracts.StartActivityForResult();
const launcher = registry.register('key', owner, contract, () => results.push('old'));
registry.onSaveInstanceState(state);
launcher.unregister();
registry.onRestoreInstanceState(state);
launcher.launch(new Intent());
registry.register('key', owner, contract, () => results.push('new'));
owner.moveTo(Lifecycle.State.CREATED);
expect(results).toEqual([]);
owner.moveTo(Lifecycle.State.STARTED);
expect(results).toEqual(['new']);
