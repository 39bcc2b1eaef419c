import { Activity, type Bundle, Device, expect, TextView } from 'android';

export class Relay extends Activity {
  onPostCreate(saved: Bundle | null): void {
    super.onPostCreate(saved);
    const text = this.getLastNonConfigurationInstance<string>() ?? 'Nothing';
    this.setContentView(new TextView({ id: 'baton', text }));
  }

  onRetainNonConfigurationInstance(): string {
    return `A baton, changing: ${this.isChangingConfigurations()}`;
  }
}

const phone = new Device();
phone.install({ activities: [{ class: Relay }] });
phone.launch(Relay);
phone.rotate(90);
expect(phone.text('baton')).toBe('A baton, changing: true');
