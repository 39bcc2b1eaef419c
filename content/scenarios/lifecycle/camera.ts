import {
  Activity,
  Application,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
} from 'android';

class CameraApp extends Application {
  holder: Activity | null = null;

  open(by: Activity): void {
    if (this.holder) throw new Error('Camera is in use');
    this.holder = by;
  }

  release(by: Activity): void {
    if (this.holder === by) this.holder = null;
  }
}

class Preview extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const onClick = (): void => this.startActivity(new Intent(this, Scanner));
    this.setContentView(new Button({ id: 'scan', text: 'Scan', onClick }));
  }

  onStart(): void {
    super.onStart();
    this.getApplication<CameraApp>().open(this);
  }

  onStop(): void {
    super.onStop();
    this.getApplication<CameraApp>().release(this);
  }
}

// The scanner uses the camera in the same way as the preview.
class Scanner extends Preview {}

export const app = {
  application: CameraApp,
  activities: [{ class: Preview }, { class: Scanner }],
};
const phone = new Device();
phone.install(app);
phone.launch(Preview);
phone.tap('scan');
expect(phone.crash).toBeNull();
