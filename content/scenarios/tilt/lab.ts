import { Activity, type Bundle, Device, expect, TextView } from 'android';

let created = 0;

class Screen extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const text = `Instance ${++created}`;
    this.setContentView(new TextView({ id: 'label', text }));
  }
}

const phone = new Device();
phone.install({
  // Try 'fullSensor', 'sensorLandscape' or 'portrait'.
  activities: [{ class: Screen, screenOrientation: 'unspecified' }],
});
phone.launch(Screen);
expect(phone.text('label')).toBe('Instance 1');
