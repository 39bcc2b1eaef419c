import { Activity, type Bundle, Button, Device, expect } from 'android';

export class Podcast extends Activity {
  button = new Button({ id: 'play' });
  playing = false;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.button.setOnClickListener(() => this.setPlaying(!this.playing));
    this.setContentView(this.button);
    this.setPlaying(saved?.getBoolean('playing') ?? false);
  }

  setPlaying(playing: boolean) {
    this.playing = playing;
    this.button.setText(playing ? 'Playing' : 'Paused');
  }

  onStop() {
    super.onStop();
    this.setPlaying(false);
  }

  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    out.putBoolean('playing', this.playing);
  }
}

export const app = { activities: [{ class: Podcast }] };
const phone = new Device();
phone.install(app);
phone.launch(Podcast);
phone.tap('play');
phone.rotate(90);
expect(phone.text('play')).toBe('Playing');
