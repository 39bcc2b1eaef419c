// evidence: model-labelled; source: API 34 com/android/server/wm/TaskDisplayArea.java getLaunchRootTask, and com/android/wm/shell/splitscreen/StageCoordinator.java onRootTaskAppeared
// The flag once worked only inside a split screen. Now it opens one, but still only together with NEW_TASK.
import { Activity, Device, expect, Intent } from 'android';
import { start } from '../window-driver.ts';

class Inbox extends Activity {}
class Draft extends Activity {}

function splits(api, flags) {
  const tablet = new Device({ api, model: 'tablet' });
  tablet.install({ activities: [Inbox, { class: Draft, taskAffinity: ':draft' }] });
  tablet.launch(Inbox);
  start(tablet, Inbox, Draft, Intent.FLAG_ACTIVITY_LAUNCH_ADJACENT | flags);
  return [Inbox, Draft].map((type) => tablet.onActivity(type, (it) => it.isInMultiWindowMode()));
}
expect(splits(29, Intent.FLAG_ACTIVITY_NEW_TASK)).toEqual([false, false]);
expect(splits(34, Intent.FLAG_ACTIVITY_NEW_TASK)).toEqual([true, true]);
expect(splits(34, 0)).toEqual([false, false]);
