import { Activity, type Bundle, Device, expect, TextView } from 'android';

class Compass extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const display = this.getWindowManager().getDefaultDisplay();
    const text = `Drawn for ${display.getRotation() * 90}°`;
    this.setContentView(new TextView({ id: 'label', text }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Compass }] });
phone.launch(Compass);
phone.rotate(90);
phone.rotate(270);

expect(phone.rotation).toBe(270);
expect(phone.callbacks()).toEqual([]);
expect(phone.text('label')).toBe('Drawn for 90°');
