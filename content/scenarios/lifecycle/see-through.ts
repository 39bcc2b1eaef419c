import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

export class A extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => this.startActivity(new Intent(this, B));
    this.setContentView(new Button({ id: 'open', text: 'Open B', onClick }));
  }
}

export class B extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'This is B' }));
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B, translucent: true }] });
phone.launch(A);
phone.tap('open');
expect(phone.callbacks(A)).toContain('onPause');
expect(phone.callbacks(A)).not.toContain('onStop');
