import { Activity, Device, expect, SystemClock } from 'android';

function logOfTurn(api: 22 | 29 | 34, ms: number): string {
  class Gallery extends Activity {
    onStart(): void {
      super.onStart();
      if (phone.rotation === 90) SystemClock.sleep(ms);
    }
  }
  const phone = new Device({ api });
  phone.install({ activities: [Gallery] });
  phone.launch(Gallery);
  phone.rotate(90);
  return phone.logcat();
}

expect(logOfTurn(22, 1200)).toMatch(
  /Screen frozen for \+1s2\d\dms due to \w+\{Gallery/,
);
expect(logOfTurn(29, 8000)).toMatch(/Screen frozen for \+2s/);
expect(logOfTurn(34, 8000)).toMatch(/Sync group \d+ timeout/);
