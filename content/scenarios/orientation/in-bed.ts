import { Activity, type Bundle, Device, expect, TextView } from 'android';

export class Reader extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Once upon a time' }));
  }
}

export const phone = new Device();
phone.install({
  activities: [{ class: Reader, screenOrientation: 'sensor' }],
});
phone.launch(Reader);
phone.setAutoRotate(false);
expect(phone.rotation).toBe(0);

phone.rotate(90);
