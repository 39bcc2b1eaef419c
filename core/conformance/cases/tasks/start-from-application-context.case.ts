// evidence: model-labelled; source: API 29 android/app/ContextImpl.java startActivity
// Outside an activity, FLAG_ACTIVITY_NEW_TASK is required (except for targets 24 to 27).
import { Activity, Device, expect, Intent } from 'android';

function thrown(action) {
  try {
    action();
    return 'nothing';
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

class A extends Activity {}
class B extends Activity {}
const phone = new Device({ api: 29 });
phone.install({ activities: [A, B] });
phone.launch(A);
const outcome = phone.onActivity(A, (a) =>
  thrown(() => a.getApplicationContext().startActivity(new Intent(a, B))),
);
expect(outcome).toContain('AndroidRuntimeException');
