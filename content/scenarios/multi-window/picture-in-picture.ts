import { Activity, type Bundle, Device, expect, TextView } from 'android';

class Player extends Activity {
  label = new TextView({ id: 'label', text: 'Film and controls' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.setContentView(this.label);
  }

  onUserLeaveHint(): void {
    this.enterPictureInPictureMode();
  }

  onPictureInPictureModeChanged(small: boolean): void {
    this.label.setText(small ? 'Film' : 'Film and controls');
  }
}

const phone = new Device();
phone.install({
  activities: [
    {
      class: Player,
      supportsPictureInPicture: true,
      configChanges: 'orientation|screenSize|smallestScreenSize|screenLayout',
    },
  ],
});
phone.launch(Player);
phone.home();
expect(phone.text('label')).toBe('Film');
expect(phone.callbacks(Player)).not.toContain('onStop');
