import {
  Activity,
  Application,
  type Bundle,
  Device,
  expect,
  TextView,
} from 'android';

class PhotoApp extends Application {
  upload = 'running';
}

class Progress extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const text = this.getApplication<PhotoApp>().upload;
    this.setContentView(new TextView({ id: 'upload', text }));
  }

  onDestroy(): void {
    super.onDestroy();
    this.getApplication<PhotoApp>().upload = 'cancelled';
  }
}

export const app = { application: PhotoApp, activities: [{ class: Progress }] };
const phone = new Device();
phone.install(app);
phone.launch(Progress);
phone.rotate(90);
expect(phone.text('upload')).toBe('running');
