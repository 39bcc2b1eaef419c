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

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B }] });
phone.launch(A);
phone.tap('open');
expect(phone.callbacks().slice(0, 4)).toEqual([
  'A.onPause',
  'B.onCreate',
  'B.onStart',
  'B.onResume',
]);
expect(phone.callbacks().slice(4)).toContain('A.onStop');
