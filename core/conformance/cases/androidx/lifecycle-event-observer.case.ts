// evidence: report; source: a public bug report, with androidx/androidx LifecycleRegistry.jvm.kt
// LifecycleRegistry.addObserver takes a LifecycleEventObserver and calls its onStateChanged for each event; ComponentActivity's
// own init block uses that form.
import { type Bundle, Device, expect } from 'android';
import { ComponentActivity } from 'androidx';

class Main extends ComponentActivity {
  events: string[] = [];
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.getLifecycle().addObserver({ onStateChanged: (_source, event) => this.events.push(`${event}`) });
  }
}

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
expect(phone.onActivity(Main, (it) => it.events)).toEqual(['ON_CREATE', 'ON_START', 'ON_RESUME']);
