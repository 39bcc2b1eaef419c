import { type Activity, Build, type Bundle, javaClass, PlatformFragment } from '../platform.ts';
import { Event } from './lifecycle.ts';
import { LifecycleRegistry } from './lifecycle-registry.ts';

const TAG = 'androidx.lifecycle.LifecycleDispatcher.report_fragment_tag';

function dispatch(activity: Activity | null, event: Event): void {
  const lifecycle = (activity as { getLifecycle?(): unknown } | null)?.getLifecycle?.();
  if (lifecycle instanceof LifecycleRegistry) lifecycle.handleLifecycleEvent(event);
}

/**
 * How a library hears of an activity's steps from outside its callbacks. From Android 10 the platform offers
 * that. Before, a fragment without a view does it, since fragments move just after their activity going up,
 * and just before it going down.
 */
export class ReportFragment extends PlatformFragment {
  static injectIfNeededIn(activity: Activity): void {
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.Q) {
      activity.registerActivityLifecycleCallbacks({
        onActivityPostCreated: () => dispatch(activity, Event.ON_CREATE),
        onActivityPostStarted: () => dispatch(activity, Event.ON_START),
        onActivityPostResumed: () => dispatch(activity, Event.ON_RESUME),
        onActivityPrePaused: () => dispatch(activity, Event.ON_PAUSE),
        onActivityPreStopped: () => dispatch(activity, Event.ON_STOP),
        onActivityPreDestroyed: () => dispatch(activity, Event.ON_DESTROY),
      });
      return;
    }
    const manager = activity.getFragmentManager();
    if (manager.findFragmentByTag(TAG)) return;
    manager.beginTransaction().add(new ReportFragment(), TAG).commit();
    manager.executePendingTransactions();
  }

  override onActivityCreated(savedInstanceState: Bundle | null): void {
    super.onActivityCreated(savedInstanceState);
    dispatch(this.getActivity(), Event.ON_CREATE);
  }

  override onStart(): void {
    super.onStart();
    dispatch(this.getActivity(), Event.ON_START);
  }

  override onResume(): void {
    super.onResume();
    dispatch(this.getActivity(), Event.ON_RESUME);
  }

  override onPause(): void {
    super.onPause();
    dispatch(this.getActivity(), Event.ON_PAUSE);
  }

  override onStop(): void {
    super.onStop();
    dispatch(this.getActivity(), Event.ON_STOP);
  }

  override onDestroy(): void {
    super.onDestroy();
    dispatch(this.getActivity(), Event.ON_DESTROY);
  }
}

javaClass(ReportFragment, 'androidx.lifecycle.ReportFragment');
