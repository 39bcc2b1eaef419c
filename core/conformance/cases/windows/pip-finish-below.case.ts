// evidence: cts; source: TeamWin/android_cts@01d0f7f ActivityLifecyclePipTests.java#testDestroyBelowPip
// The small window hears nothing when the activity under it finishes.
// Later revisions give that activity a task of its own, since from API 31 the window closes with the task that it left.
import { Activity, Device, expect, Intent } from 'android';
import { words } from '../fragment-driver.ts';
import { clearLog, LIFE, log, watch } from '../recording.ts';
import { finish, pin, SIZES, start } from '../window-driver.ts';

class A extends Activity {}
class Pip extends Activity {}
for (const type of [A, Pip]) watch(type, LIFE);
for (const [api, taskAffinity] of [
  [29, undefined],
  [34, ':side'],
]) {
  const phone = new Device({ api });
  phone.install({
    activities: [
      { class: A, taskAffinity },
      { class: Pip, supportsPictureInPicture: true, configChanges: SIZES },
    ],
  });
  phone.launch(A);
  start(phone, A, Pip, Intent.FLAG_ACTIVITY_NEW_TASK);
  pin(phone, Pip);
  clearLog();
  finish(phone, A);
  expect(log).toEqual(words('A.onPause A.onStop A.onDestroy'));
}
