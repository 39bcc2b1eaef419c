import { callIfOverridden } from '../../android/fragment-base/calls.ts';
import { ComponentActivity } from '../activity/component-activity.ts';
import { State } from '../lifecycle/lifecycle.ts';
import { LifecycleRegistry } from '../lifecycle/lifecycle-registry.ts';
import { Bundle, hook, type Intent, javaClass, traceCall, traceCalls } from '../platform.ts';
import type { Fragment } from './fragment.ts';
import { FragmentManager } from './fragment-manager.ts';
import { Stage } from './fragment-record.ts';

const FRAGMENTS_TAG = 'android:support:fragments';

/** An activity with AndroidX fragments. It moves them from its own callbacks, so they run inside `super`. */
export class FragmentActivity extends ComponentActivity {
  readonly #fragments = new FragmentManager();
  /** The activity's lifecycle as its fragments see it. */
  readonly #fragmentLifecycle = new LifecycleRegistry(this);

  constructor(contentLayoutId: string | null = null) {
    super(contentLayoutId);
    this.addOnContextAvailableListener(() => this.#attachHost());
    this.addOnNewIntentListener(() => this.#fragments.noteStateNotSaved());
    this.addOnConfigurationChangedListener((newConfig) => {
      this.#fragments.noteStateNotSaved();
      dispatch(this.#fragments, 'onConfigurationChanged', (it) => it.onConfigurationChanged(newConfig));
    });
    this.addOnMultiWindowModeChangedListener((info) =>
      dispatch(this.#fragments, 'onMultiWindowModeChanged', (it) =>
        it.onMultiWindowModeChanged(info.isInMultiWindowMode()),
      ),
    );
    this.addOnPictureInPictureModeChangedListener((info) =>
      dispatch(this.#fragments, 'onPictureInPictureModeChanged', (it) =>
        it.onPictureInPictureModeChanged(info.isInPictureInPictureMode()),
      ),
    );
  }

  /** The manager of this activity's AndroidX fragments. */
  override getSupportFragmentManager(): FragmentManager {
    return this.#fragments;
  }

  /** Saved fragments are made and created here, before the activity has its views. */
  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    this.#fragmentLifecycle.setCurrentState(State.CREATED);
    this.#fragments.dispatchUp(Stage.CREATED);
  }

  /** Fragments get their views here, and start. */
  override onStart(): void {
    this.#fragments.noteStateNotSaved();
    super.onStart();
    if (this.#fragments.stage < Stage.ACTIVITY_CREATED) this.#fragments.dispatchUp(Stage.ACTIVITY_CREATED);
    this.#fragments.execPendingActions();
    this.#fragmentLifecycle.setCurrentState(State.STARTED);
    this.#fragments.dispatchUp(Stage.STARTED);
  }

  override onResume(): void {
    this.#fragments.noteStateNotSaved();
    super.onResume();
    this.#fragments.execPendingActions();
  }

  override onPostResume(): void {
    super.onPostResume();
    hook(this, 'Activity', 'onResumeFragments', () => this.onResumeFragments());
  }

  /** Follows `onResume`. The inherited method resumes the fragments. */
  onResumeFragments(): void {
    this.#fragmentLifecycle.setCurrentState(State.RESUMED);
    this.#fragments.dispatchUp(Stage.RESUMED);
  }

  override onPause(): void {
    super.onPause();
    this.#fragments.dispatchStateChange(Stage.STARTED);
    this.#fragmentLifecycle.setCurrentState(State.STARTED);
  }

  /** From here on `commit` throws, even where the state has yet to be saved. */
  override onStop(): void {
    super.onStop();
    markFragmentsCreated(this.#fragments);
    this.#fragments.dispatchStop();
    this.#fragmentLifecycle.setCurrentState(State.CREATED);
  }

  override onDestroy(): void {
    super.onDestroy();
    this.#fragments.dispatchDestroy();
    this.#fragmentLifecycle.setCurrentState(State.DESTROYED);
  }

  override onActivityResult(requestCode: number, resultCode: number, data: Intent | null): void {
    this.#fragments.noteStateNotSaved();
    super.onActivityResult(requestCode, resultCode, data);
  }

  /** @internal */
  dispatchAttachFragment(fragment: Fragment): void {
    hook(this, 'Activity', 'onAttachFragment', () => this.onAttachFragment(fragment));
  }

  #attachHost(): void {
    this.#fragments.attachController(this, null, { getLifecycle: () => this.#fragmentLifecycle });
    const registry = this.getSavedStateRegistry();
    registry.registerSavedStateProvider(FRAGMENTS_TAG, () => this.#saveFragments());
    const saved = registry.consumeRestoredStateForKey(FRAGMENTS_TAG);
    if (saved) this.#fragments.restoreSaveState(saved);
  }

  #saveFragments(): Bundle | null {
    const state = new Bundle();
    markFragmentsCreated(this.#fragments);
    this.#fragmentLifecycle.setCurrentState(State.CREATED);
    traceCall('FragmentManager.saveAllStateInternal', this, () => this.#fragments.saveAllState(state));
    return state.isEmpty() ? null : state;
  }
}

/** Stops every observer before any fragment is stopped or saved, so that none commits too late. */
function markFragmentsCreated(manager: FragmentManager): void {
  for (const f of [...manager.store.added]) {
    markFragmentsCreated(f.childManager);
    for (const lifecycle of [f.viewOwner?.lifecycle, f.lifecycle]) {
      if (lifecycle?.isAtLeast(State.STARTED)) lifecycle.setCurrentState(State.CREATED);
    }
  }
}

/** Tells a manager's added fragments, and then their children. */
function dispatch(manager: FragmentManager, method: string, call: (fragment: Fragment) => void): void {
  const added = [...manager.store.added];
  for (const f of added) callIfOverridden(f, method, () => call(f.fragment));
  for (const f of added) dispatch(f.childManager, method, call);
}

javaClass(FragmentActivity, 'androidx.fragment.app.FragmentActivity');
traceCalls(FragmentActivity, 'FragmentActivity', [
  'onStart',
  'onResumeFragments',
  'onPause',
  'onStop',
  'onDestroy',
]);
