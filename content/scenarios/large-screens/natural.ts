import {
  Activity,
  type Bundle,
  Configuration,
  Device,
  expect,
  TextView,
} from 'android';

class Where extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const rotation = this.getWindowManager().getDefaultDisplay().getRotation();
    const { orientation } = this.getResources().getConfiguration();
    const wide = orientation === Configuration.ORIENTATION_LANDSCAPE;
    const text = `${rotation * 90}° is ${wide ? 'landscape' : 'portrait'}`;
    this.setContentView(new TextView({ id: 'label', text }));
  }
}

const device = new Device();
device.install({ activities: [{ class: Where }] });
device.launch(Where);
expect(device.text('label')).toBe('0° is landscape');

device.rotate(180);
expect(device.rotation).toBe(180);
device.rotate(0);
