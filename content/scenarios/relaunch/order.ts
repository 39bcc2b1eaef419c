import { Activity, Device, expect } from 'android';

class Main extends Activity {}

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.rotate(90);

const teardown = phone.callbacks(Main).slice(0, 4);
expect(teardown).toContain('onSaveInstanceState');
expect(teardown[3]).toBe('onDestroy');
