import {
  Activity,
  Application,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

class VideoApp extends Application {}

class Player extends Activity {
  film = { minutes: 0 };

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const film = this.film;
    const time = new TextView({ id: 'time', text: `${film.minutes}:00` });
    const onClick = (): void => time.setText(`${++film.minutes}:00`);
    const watch = new Button({ id: 'watch', text: 'Watch a minute', onClick });
    this.setContentView(new LinearLayout({ children: [time, watch] }));
  }
}

export const app = { application: VideoApp, activities: [{ class: Player }] };
const phone = new Device();
phone.install(app);
phone.launch(Player);
phone.tap('watch');
phone.rotate(90);
expect(phone.rotation).toBe(90);
