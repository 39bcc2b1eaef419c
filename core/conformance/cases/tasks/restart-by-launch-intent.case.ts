// evidence: model-labelled; source: API 34 android/app/ApplicationPackageManager.java getLaunchIntentForPackage, and com/android/server/wm/ActivityClientController.java getCallingActivity
// The launch intent carries NEW_TASK, so CLEAR_TASK restarts the app. Only a start for a result has a calling activity.
import { Activity, expect, Intent } from 'android';
import { TestPhone } from './steps.ts';

class Main extends Activity {}
class Settings extends Activity {}
const phone = new TestPhone(34, [Main, Settings]);
const callerOf = (type) => phone.onActivity(type, (it) => it.getCallingActivity()?.getClassName() ?? null);
phone.launch(Main);
phone.ask(Main, Settings);
expect(callerOf(Settings)).toBe('com.example.app.Main');
phone.onActivity(Settings, (it) => {
  const intent = it.getPackageManager().getLaunchIntentForPackage(it.getPackageName());
  it.startActivity(intent.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK));
});
expect([phone.tasks, callerOf(Main)]).toEqual([[['Main']], null]);
