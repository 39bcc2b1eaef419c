import {
  Activity,
  type AppSpec,
  type Bundle,
  Button,
  Device,
  expect,
} from 'android';

export class Player extends Activity {
  minute = 0;
  film = new Button({
    id: 'film',
    text: 'Minute 0',
    onClick: () => this.film.setText(`Minute ${++this.minute}`),
  });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(this.film);
  }

  onUserLeaveHint(): void {
    this.enterPictureInPictureMode();
  }
}

export const app: AppSpec = {
  activities: [
    {
      class: Player,
      supportsPictureInPicture: true,
      configChanges: 'orientation|screenSize',
    },
  ],
};
const phone = new Device();
phone.install(app);
phone.launch(Player);
phone.tap('film');
phone.home();
expect(phone.text('film')).toBe('Minute 1');
