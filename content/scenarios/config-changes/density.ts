import { Activity, type Bundle, Device, expect, TextView } from 'android';

class Gallery extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const text = this.getResources().getDrawable('logo');
    this.setContentView(new TextView({ id: 'logo', text }));
  }
}

const resources = {
  'drawable-xhdpi': { logo: 'Logo for 320 dpi' },
  'drawable-xxhdpi': { logo: 'Logo for 480 dpi' },
};

const phone = new Device();
phone.install({ activities: [{ class: Gallery }], resources });
phone.launch(Gallery);
console.log(`At ${phone.configuration.densityDpi} dpi: ${phone.text('logo')}`);
expect(phone.text('logo')).toBe('Logo for 480 dpi');

phone.setDensity(320);
console.log(`At 320 dpi: ${phone.text('logo')}`);
expect(phone.callbacks(Gallery)).toContain('onDestroy');
expect(phone.text('logo')).toBe('Logo for 320 dpi');
