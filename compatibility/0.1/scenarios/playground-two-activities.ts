import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

class A extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => this.startActivity(new Intent(this, B));
    this.setContentView(new Button({ id: 'next', text: 'Start B', onClick }));
  }
}

class B extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ text: 'Turn me, then press Back.' }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B }] });
phone.launch(A);
phone.tap('next');
expect(phone.callbacks(B)).toEqual(['onCreate', 'onStart', 'onResume']);
