import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  LinearLayout,
  Service,
} from 'android';

export class Playback extends Service {}

class Radio extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const play = new Button({ id: 'play', text: 'Play' });
    const quit = new Button({ id: 'quit', text: 'Quit' });
    play.setOnClickListener(() =>
      this.startService(new Intent(this, Playback)),
    );
    quit.setOnClickListener(() => this.finish());
    this.setContentView(new LinearLayout({ children: [play, quit] }));
  }

  onDestroy() {
    this.stopService(new Intent(this, Playback));
    super.onDestroy();
  }
}

export const app = {
  activities: [{ class: Radio }],
  services: [{ class: Playback }],
};
const phone = new Device();
phone.install(app);
phone.launch(Radio);
phone.tap('play');
phone.rotate(90);
expect(phone.callbacks(Playback)).not.toContain('onDestroy');
