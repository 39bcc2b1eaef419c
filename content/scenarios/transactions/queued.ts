import {
  Activity,
  type Bundle,
  Device,
  expect,
  SystemClock,
  TextView,
} from 'android';

class Main extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const { fontScale } = this.getResources().getConfiguration();
    this.setContentView(new TextView({ id: 'scale', text: `${fontScale}` }));
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);

// Two changes arrive while the main thread is busy.
phone.onActivity(Main, () => SystemClock.sleep(400), { settle: false });
phone.setFontScale(1.3, { settle: false, delay: 100 });
phone.setFontScale(2, { delay: 200 });

const created = phone.callbacks(Main).filter((name) => name === 'onCreate');
expect(created).toHaveLength(1);
expect(phone.text('scale')).toBe('2');
