import { Activity, Device, expect } from 'android';

class Main extends Activity {}

// A half turn tells the activity nothing, and freezes the screen all the same.
const phone = new Device({ api: 22 });
phone.install({ activities: [Main] });
phone.launch(Main);
phone.rotate(90);
phone.rotate(270);
expect(phone.callbacks(Main)).toEqual([]);
expect(phone.logcat().match(/Screen frozen/g)).toHaveLength(2);
