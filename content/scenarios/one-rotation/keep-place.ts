import {
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';
import { ComponentActivity, ViewModel } from 'androidx';

class Film extends ViewModel {
  minutes = 0;
}

class Player extends ComponentActivity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const film = new Film();
    const time = new TextView({ id: 'time', text: `${film.minutes}:00` });
    const onClick = (): void => time.setText(`${++film.minutes}:00`);
    const watch = new Button({ id: 'watch', text: 'Watch a minute', onClick });
    this.setContentView(new LinearLayout({ children: [time, watch] }));
  }
}

export const app = { activities: [{ class: Player }] };
const phone = new Device();
phone.install(app);
phone.launch(Player);
phone.tap('watch');
phone.rotate(90);
expect(phone.rotation).toBe(90);
