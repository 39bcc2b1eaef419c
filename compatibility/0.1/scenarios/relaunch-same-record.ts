import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

export class Inbox extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const intent = new Intent(this, Letter).putExtra('from', 'the bank');
    const onClick = (): void => this.startActivity(intent);
    this.setContentView(new Button({ id: 'read', text: 'Read', onClick }));
  }
}

export class Letter extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const text = `From ${this.getIntent().getStringExtra('from')}`;
    this.setContentView(new TextView({ id: 'from', text }));
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Inbox }, { class: Letter }] });
phone.launch(Inbox);
phone.tap('read');
phone.rotate(90);
expect(phone.callbacks(Letter)).toContain('onDestroy');
expect(phone.text('from')).toBe('From the bank');
