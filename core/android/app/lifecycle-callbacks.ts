import type { Bundle } from '../os/bundle.ts';
import type { Activity } from './activity.ts';
import { baseOf } from './context.ts';

/** Hears of every activity in the process. Each method runs inside the activity's call to `super`. */
export interface ActivityLifecycleCallbacks {
  onActivityCreated?(activity: Activity, savedInstanceState: Bundle | null): void;
  onActivityStarted?(activity: Activity): void;
  onActivityResumed?(activity: Activity): void;
  onActivityPaused?(activity: Activity): void;
  onActivityStopped?(activity: Activity): void;
  onActivitySaveInstanceState?(activity: Activity, outState: Bundle): void;
  onActivityDestroyed?(activity: Activity): void;
}

export function tellApplication(
  activity: Activity,
  tell: (callbacks: ActivityLifecycleCallbacks) => void,
): void {
  for (const callbacks of baseOf(activity).thread.components.lifecycleCallbacks) tell(callbacks);
}
