import { Activity, Device, expect } from 'android';

class Main extends Activity {}

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.home();
phone.launch(Main);
expect(phone.callbacks(Main)).toEqual(['onRestart', 'onStart', 'onResume']);
