// evidence: androidx-test; source: androidx/androidx@07076aa activity/activity/src/androidTest/java/androidx/activity/OnBackPressedDispatcherTest.kt#testLifecycleCallback
// A callback with an owner takes Back only while the owner is started.
import { expect } from 'android';
import { Lifecycle, OnBackPressedCallback, OnBackPressedDispatcher } from 'androidx';
import { TestOwner } from './support.ts';

const log = [];
class Named extends OnBackPressedCallback {
  constructor(name, enabled = true) {
    super(enabled);
    this.name = name;
  }
  handleOnBackPressed() {
    log.push(this.name);
  }
}
const dispatcher = new OnBackPressedDispatcher(() => log.push('fallback'));
const owner = new TestOwner();
dispatcher.addCallback(new Named('plain'));
dispatcher.addCallback(owner, new Named('owned'));
for (const state of ['INITIALIZED', 'STARTED', 'CREATED', 'DESTROYED']) {
  owner.moveTo(Lifecycle.State[state]);
  dispatcher.onBackPressed();
}
expect(log).toEqual(['plain', 'owned', 'plain', 'plain']);
