import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

export class Player extends Activity {
  minutes = 0;

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const title = new TextView({ text: 'The Life of Whales' });
    const time = new TextView({ id: 'time', text: '0:00' });
    const onClick = (): void => time.setText(`${++this.minutes}:00`);
    const watch = new Button({ id: 'watch', text: 'Watch a minute', onClick });
    this.setContentView(new LinearLayout({ children: [title, time, watch] }));
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Player }] });
phone.launch(Player);
for (let i = 0; i < 3; i++) phone.tap('watch');
expect(phone.text('time')).toBe('3:00');
