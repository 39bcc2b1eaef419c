import {
  Activity,
  type Bundle,
  Device,
  expect,
  SystemClock,
  TextView,
} from 'android';

class Gallery extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    SystemClock.sleep(1200); // Reading the photos.
    this.setContentView(new TextView({ text: '2,418 photos' }));
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Gallery }] });
phone.launch(Gallery);
phone.rotate(90);
expect(phone.rotation).toBe(90);
