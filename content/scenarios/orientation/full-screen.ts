import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  LinearLayout,
  type ScreenOrientation,
} from 'android';

class Player extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const button = (id: string, value: ScreenOrientation): Button =>
      new Button({
        id,
        text: id,
        onClick: () => this.setRequestedOrientation(value),
      });
    const children = [
      button('enter', 'landscape'),
      button('leave', 'portrait'),
    ];
    this.setContentView(new LinearLayout({ children }));
  }
}

export const app = { activities: [{ class: Player }] };
const phone = new Device();
phone.install(app);
phone.launch(Player);
phone.tap('enter');
phone.rotate(270);
expect(phone.rotation).toBe(270);
