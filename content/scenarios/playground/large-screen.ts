import { Activity, type Bundle, Device, expect, TextView } from 'android';

class Locked extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Portrait only, please.' }));
  }
}

// Try a phone, Android 14, or target 35.
const device = new Device();
device.install({
  activities: [{ class: Locked, screenOrientation: 'portrait' }],
});
device.launch(Locked);
device.rotate(90);
expect(device.callbacks(Locked)).toContain('onDestroy');
