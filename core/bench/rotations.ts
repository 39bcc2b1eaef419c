import type { Level } from '../android/platform/levels.ts';
import { Activity, type Bundle, Button, Device, EditText, LinearLayout, TextView } from '../index.ts';
import { reportOf } from '../scenario/device/remote.ts';
import type { DeviceReport } from '../scenario/protocol.ts';

/** A small but ordinary screen: three views, and a field that it saves by hand. */
class Counter extends Activity {
  count = 0;

  override onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.count = (saved?.getInt('count') ?? 0) + 1;
    const label = new TextView({ id: 'label', text: `${this.count}` });
    const children = [label, new Button({ id: 'add', text: '+1' }), new EditText({ id: 'note' })];
    this.setContentView(new LinearLayout({ children }));
  }

  override onSaveInstanceState(out: Bundle): void {
    super.onSaveInstanceState(out);
    out.putInt('count', this.count);
  }
}

/** A phone that is turned to and fro, with every step traced. */
export class TurningPhone {
  #phone: Device;
  #turns = 0;

  constructor(api: Level) {
    this.#phone = new Device({ api });
    this.#phone.install({ activities: [{ class: Counter }] });
    this.#phone.launch(Counter);
  }

  turn(times: number): void {
    for (let turn = 0; turn < times; turn++) this.#phone.rotate(++this.#turns % 2 === 1 ? 90 : 0);
    // A turn that did nothing would be very quick.
    const relaunches = Number(this.#phone.text('label')) - 1;
    if (relaunches !== this.#turns) throw new Error(`${this.#turns} turns caused ${relaunches} relaunches.`);
  }

  report(): DeviceReport {
    return reportOf(this.#phone);
  }
}
