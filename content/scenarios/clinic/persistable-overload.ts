import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  type PersistableBundle,
} from 'android';

class Score extends Activity {
  points = 0;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.points = saved?.getInt('points') ?? 0;
    const score = new Button({ id: 'score', text: `${this.points}` });
    score.setOnClickListener(() => score.setText(`${++this.points}`));
    this.setContentView(score);
  }

  onSaveInstanceState(out: Bundle, persistent: PersistableBundle) {
    super.onSaveInstanceState(out, persistent);
    out.putInt('points', this.points);
  }
}

export const app = { activities: [{ class: Score }] };
const phone = new Device();
phone.install(app);
phone.launch(Score);
phone.tap('score');
phone.rotate(90);
expect(phone.text('score')).toBe('1');
