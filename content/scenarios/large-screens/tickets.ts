import { Activity, type Bundle, Button, Device, expect } from 'android';

export class Tickets extends Activity {
  count = 0;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => add.setText(`Tickets: ${++this.count}`);
    const add = new Button({ id: 'add', text: 'Tickets: 0', onClick });
    this.setContentView(add);
  }
}

const device = new Device();
device.install({
  activities: [{ class: Tickets, screenOrientation: 'portrait' }],
});
device.launch(Tickets);
device.tap('add');
device.rotate(90);
expect(device.text('add')).toBe('Tickets: 0');
