import {
  Activity,
  type Bundle,
  type Configuration,
  Device,
  expect,
  LinearLayout,
  TextView,
} from 'android';

class Mail extends Activity {
  once = new TextView({ id: 'once' });
  again = new TextView({ id: 'again' });

  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    this.once.setText(`Read once: ${this.getString('shape')}`);
    this.again.setText(`Read again: ${this.getString('shape')}`);
    this.setContentView(
      new LinearLayout({ children: [this.once, this.again] }),
    );
  }

  onConfigurationChanged(config: Configuration): void {
    super.onConfigurationChanged(config);
    this.again.setText(`Read again: ${this.getString('shape')}`);
  }
}

const phone = new Device();
phone.install({
  activities: [{ class: Mail, configChanges: 'orientation|screenSize' }],
  resources: { values: { shape: 'tall' }, 'values-land': { shape: 'wide' } },
});
phone.launch(Mail);
phone.rotate(90);
expect(phone.text('once')).toBe('Read once: tall');
expect(phone.text('again')).toBe('Read again: wide');
