import {
  Activity,
  type Bundle,
  Device,
  expect,
  Handler,
  Log,
  TextView,
} from 'android';

class Download extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const status = new TextView({ id: 'status', text: 'Loading…' });
    this.setContentView(status);
    if (saved) return;

    // Until this runs, the State panel shows it holding the old activity.
    new Handler().postDelayed(() => {
      Log.d('Download', `Finished. Destroyed: ${this.isDestroyed()}`);
      status.setText('Done');
    }, 5000);
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Download }] });
phone.launch(Download);
phone.rotate(90);
phone.advance(5000);
expect(phone.logcat()).toContain('Destroyed: true');
expect(phone.text('status')).toBe('Loading…');
