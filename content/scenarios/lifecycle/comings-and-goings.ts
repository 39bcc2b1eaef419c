import { Activity, type Bundle, Device, expect, TextView } from 'android';

export class Main extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Hello' }));
  }
}

const phone = new Device();
const heard = (): string => phone.callbacks(Main).join(' ');
phone.install({ activities: [{ class: Main }] });

phone.launch(Main);
expect(heard()).toBe('onCreate onStart onResume');
phone.home();
expect(heard()).toBe('onPause onStop onSaveInstanceState');
phone.launch(Main);
expect(heard()).toBe('onRestart onStart onResume');
