import {
  Activity,
  type Bundle,
  Device,
  expect,
  SystemClock,
  TextView,
} from 'android';

class Stuck extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    if (saved) SystemClock.sleep(8000);
    this.setContentView(new TextView({ text: 'At last' }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Stuck }] });
phone.launch(Stuck);
phone.rotate(90);
expect(phone.logcat()).toContain('App freeze timeout expired.');
expect(phone.logcat()).toContain('Screen frozen for +5s');
