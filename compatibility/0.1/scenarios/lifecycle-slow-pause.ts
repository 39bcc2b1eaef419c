import { Activity, Device, expect, Intent, Log, SystemClock } from 'android';

export class Slow extends Activity {
  onPause(): void {
    super.onPause();
    SystemClock.sleep(2000);
    Log.i('Slow', 'onPause has finished');
  }
}

export class Next extends Activity {
  onResume(): void {
    super.onResume();
    Log.i('Next', 'onResume');
  }
}

const phone = new Device();
phone.install({
  activities: [{ class: Slow }, { class: Next, process: ':next' }],
});
phone.launch(Slow);
phone.onActivity(Slow, (slow) => slow.startActivity(new Intent(slow, Next)));
expect(phone.logcat()).toMatch(/pause timeout.*onResume.*has finished/s);
