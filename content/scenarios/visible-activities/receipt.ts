import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

export class Expense extends Activity {
  file: string | null = null;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(new TextView({ id: 'receipt', text: 'No receipt' }));
  }

  takePhoto(file: string): void {
    this.file = file;
    this.startActivityForResult(new Intent(this, Camera), 1);
  }

  onActivityResult(): void {
    this.findViewById<TextView>('receipt').setText(`Attached ${this.file}`);
  }
}

class Camera extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => this.finish();
    this.setContentView(new Button({ id: 'shoot', text: 'Shoot', onClick }));
  }
}

export const app = { activities: [{ class: Expense }, { class: Camera }] };
const phone = new Device();
phone.install(app);
phone.launch(Expense);
phone.onActivity(Expense, (it) => it.takePhoto('lunch.jpg'));
phone.rotate(90);
phone.tap('shoot');
expect(phone.text('receipt')).toBe('Attached lunch.jpg');
