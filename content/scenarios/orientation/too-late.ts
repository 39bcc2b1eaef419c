import { Activity, type Bundle, Device, expect } from 'android';

class Video extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setRequestedOrientation('landscape');
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Video }] });
phone.launch(Video);

const creations = phone.callbacks(Video).filter((name) => name === 'onCreate');
expect(creations).toHaveLength(2);
expect(phone.rotation).toBe(90);
