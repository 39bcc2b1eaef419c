import {
  Activity,
  type AppSpec,
  type Bundle,
  Device,
  expect,
  TextView,
} from 'android';

export class Cinema extends Activity {
  film = new TextView({ id: 'film', text: 'Stopped' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(this.film);
  }

  onResume(): void {
    super.onResume();
    this.film.setText('Playing');
  }

  onPause(): void {
    super.onPause();
    this.film.setText('Stopped');
  }

  onUserLeaveHint(): void {
    this.enterPictureInPictureMode();
  }
}

export const app: AppSpec = {
  activities: [
    {
      class: Cinema,
      supportsPictureInPicture: true,
      configChanges: 'orientation|screenSize|smallestScreenSize|screenLayout',
    },
  ],
};
const phone = new Device();
phone.install(app);
phone.launch(Cinema);
phone.home();
expect(phone.text('film')).toBe('Playing');
