import {
  Activity,
  type AppSpec,
  type Bundle,
  Button,
  Device,
  expect,
} from 'android';

export class Game extends Activity {
  // Stands for an engine that is too large and slow to save.
  level = 1;

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const next = new Button({ id: 'level', text: `Level ${this.level}` });
    next.setOnClickListener(() => next.setText(`Level ${++this.level}`));
    this.setContentView(next);
  }
}

export const app: AppSpec = {
  activities: [{ class: Game, screenOrientation: 'landscape' }],
};
const phone = new Device();
phone.install(app);
phone.setScreenLock(true);
phone.launch(Game);
phone.tap('level');
phone.screenOff();
phone.unlock();
expect(phone.text('level')).toBe('Level 2');
