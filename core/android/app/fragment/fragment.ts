import { BaseFragment, type SavedState } from '../../fragment-base/base-fragment.ts';
import { recordOfArgument, requireOf } from '../../fragment-base/calls.ts';
import type { Intent } from '../../ipc/intent.ts';
import type { Bundle } from '../../os/bundle.ts';
import { javaClass } from '../../os/java-class.ts';
import { currentFacts, runningThread } from '../../os/thread.ts';
import { IllegalStateException } from '../../os/throwable.ts';
import type { Resources } from '../../res/resources.ts';
import type { Activity } from '../activity.ts';
import { requireCode } from '../arguments.ts';
import { execStartActivity } from '../context.ts';
import { FragmentManager } from './fragment-manager.ts';
import { FragmentRecord, Stage } from './fragment-record.ts';
import { restoreChildFragments } from './fragment-state.ts';

/**
 * A part of an activity with a lifecycle of its own, as `android.app.Fragment`. The FragmentManager
 * saves it and makes it again after a relaunch, so its constructor must need no arguments.
 */
export class Fragment extends BaseFragment<Fragment, FragmentManager, Activity> {
  readonly #record: FragmentRecord = Fragment.recordOf(this);

  constructor() {
    super((fragment) => new FragmentRecord(fragment));
  }

  /** @internal */
  static recordOf(fragment: Fragment): FragmentRecord {
    return BaseFragment.baseRecordOf(fragment) as FragmentRecord;
  }

  /** Arguments are saved with the fragment and given to the one that replaces it. */
  setArguments(args: Bundle | null): void {
    const active = this.#record.index !== null;
    if (active && (this.isStateSaved() || currentFacts().fixesArgumentsOnceAdded)) {
      throw new IllegalStateException('Fragment already active');
    }
    this.#record.arguments = args;
  }

  setInitialSavedState(saved: SavedState | null): void {
    if (this.#record.index !== null) throw new IllegalStateException('Fragment already active');
    this.#record.savedState = saved?.state ?? null;
  }

  getResources(): Resources {
    return this.#requireHost().getResources();
  }

  /** The manager of the fragments inside this one. */
  getChildFragmentManager(): FragmentManager {
    const f = this.#record;
    if (f.childManager) return f.childManager;
    f.childManager = new FragmentManager(f.activity, f);
    if (f.stage > Stage.INITIALIZING) f.childManager.dispatchMoveToState(f.stage);
    return f.childManager;
  }

  /** Keeps this very object across a relaunch: it is detached and attached, but not destroyed and created. */
  setRetainInstance(retain: boolean): void {
    if (retain && this.#record.parent && !currentFacts().retainsNestedFragments) {
      // The misspelling is Android's, and is what readers search for.
      throw new IllegalStateException("Can't retain fragements that are nested in other fragments");
    }
    this.#record.retainInstance = retain;
  }

  /** Names the fragment to report back to. The link is saved, and leads to the target's replacement. */
  setTargetFragment(fragment: Fragment | null, requestCode: number): void {
    const f = this.#record;
    const target = fragment && (recordOfArgument('setTargetFragment', fragment, Fragment) as FragmentRecord);
    if (runningThread() && currentFacts().checksTargetFragment) f.checkTarget(target);
    f.target = target;
    f.targetRequestCode = requestCode;
  }

  startActivity(intent: Intent): void {
    this.startActivityForResult(intent, -1);
  }

  /** The result comes to this fragment's `onActivityResult`, or to its replacement's, and not to the activity's. */
  startActivityForResult(intent: Intent, requestCode: number): void {
    const code = requireCode('startActivityForResult', requestCode);
    execStartActivity(this.#requireHost(), intent, code, this.#record.who);
  }

  onActivityResult(_requestCode: number, _resultCode: number, _data: Intent | null): void {}

  override onCreate(savedInstanceState: Bundle | null): void {
    super.onCreate(savedInstanceState);
    if (!currentFacts().restoresChildFragmentsInOnCreate) return;
    const f = this.#record;
    restoreChildFragments(f, savedInstanceState, f.childNonConfig);
    if (f.childManager?.stage === Stage.INITIALIZING) f.childManager.dispatchMoveToState(Stage.CREATED);
  }

  #requireHost(): Activity {
    return requireOf(this, this.#record.activity, 'not attached to Activity');
  }
}

javaClass(Fragment, 'android.app.Fragment');
