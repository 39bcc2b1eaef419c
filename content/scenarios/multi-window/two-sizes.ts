import {
  Activity,
  type Bundle,
  type Configuration,
  Device,
  expect,
  TextView,
} from 'android';

export class Mail extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.showSize();
  }

  showSize(): void {
    const config = this.getResources().getConfiguration();
    const text = `${config.screenWidthDp} × ${config.screenHeightDp} dp`;
    this.setContentView(new TextView({ id: 'size', text }));
  }

  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    this.showSize();
  }
}
export class Notes extends Mail {}

const configChanges = 'orientation|screenSize|smallestScreenSize|screenLayout';
const tablet = new Device({ model: 'tablet' });
tablet.install({ activities: [{ class: Mail, configChanges }] });
tablet.install({ activities: [{ class: Notes, configChanges }] });
tablet.launch(Mail);
tablet.splitScreen(Notes);
tablet.moveDivider(0.7);
expect(tablet.text('size')).toBe('379 × 800 dp');
expect(tablet.configuration.screenWidthDp).toBe(1280);
