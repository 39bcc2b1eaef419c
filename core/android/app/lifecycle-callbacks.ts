import type { Bundle } from '../os/bundle.ts';
import type { Activity } from './activity.ts';
import { instanceOf } from './activity-instance.ts';

/**
 * Hears of an activity's steps from outside it. A plain method runs inside the activity's call to `super`.
 * From API 29, a `Pre` method runs before the whole step and a `Post` method after it.
 */
export interface ActivityLifecycleCallbacks {
  onActivityPreCreated?(activity: Activity, savedInstanceState: Bundle | null): void;
  onActivityCreated?(activity: Activity, savedInstanceState: Bundle | null): void;
  onActivityPostCreated?(activity: Activity, savedInstanceState: Bundle | null): void;
  onActivityPreStarted?(activity: Activity): void;
  onActivityStarted?(activity: Activity): void;
  onActivityPostStarted?(activity: Activity): void;
  onActivityPreResumed?(activity: Activity): void;
  onActivityResumed?(activity: Activity): void;
  onActivityPostResumed?(activity: Activity): void;
  onActivityPrePaused?(activity: Activity): void;
  onActivityPaused?(activity: Activity): void;
  onActivityPostPaused?(activity: Activity): void;
  onActivityPreStopped?(activity: Activity): void;
  onActivityStopped?(activity: Activity): void;
  onActivityPostStopped?(activity: Activity): void;
  onActivityPreSaveInstanceState?(activity: Activity, outState: Bundle): void;
  onActivitySaveInstanceState?(activity: Activity, outState: Bundle): void;
  onActivityPostSaveInstanceState?(activity: Activity, outState: Bundle): void;
  onActivityPreDestroyed?(activity: Activity): void;
  onActivityDestroyed?(activity: Activity): void;
  onActivityPostDestroyed?(activity: Activity): void;
}

type Step = 'Created' | 'Started' | 'Resumed' | 'Paused' | 'Stopped' | 'SaveInstanceState' | 'Destroyed';
type Moment = 'Pre' | '' | 'Post';

const STEPS_UP: readonly Step[] = ['Created', 'Started', 'Resumed'];

/** Kept, because a property is looked up slowly by a name that has just been put together. */
const methodNames: Record<Moment, { [S in Step]?: `onActivity${Moment}${Step}` }> = {
  '': {},
  Pre: {},
  Post: {},
};

/** The Application's callbacks surround the activity's own, which are told newest first on the way down. */
export function dispatchActivity(
  moment: Moment,
  step: Step,
  activity: Activity,
  ...state: [(Bundle | null)?]
): void {
  const { thread, lifecycleCallbacks } = instanceOf(activity);
  const ofApp = moment === '' || thread.facts.hasPrePostCallbacks ? thread.components.lifecycleCallbacks : [];
  if (ofApp.length + lifecycleCallbacks.length === 0) return;
  const up = STEPS_UP.includes(step);
  const own = up || lifecycleCallbacks.length === 1 ? lifecycleCallbacks : lifecycleCallbacks.toReversed();
  const appFirst = moment === '' ? up : moment === 'Pre';
  const all = ofApp.length === 0 ? own : appFirst ? [...ofApp, ...own] : [...own, ...ofApp];
  methodNames[moment][step] ??= `onActivity${moment}${step}`;
  const name = methodNames[moment][step];
  for (const callbacks of all) {
    const method = callbacks[name];
    if (method) Reflect.apply(method, callbacks, [activity, ...state]);
  }
}
