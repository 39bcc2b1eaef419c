import { Activity, Device, expect } from 'android';

class Notes extends Activity {}

const phone = new Device();
phone.install({ activities: [Notes] });
phone.launch(Notes);

const changes = {
  language: () => phone.setLocale('fr-FR'),
  'font size': () => phone.setFontScale(1.3),
  'dark mode': () => phone.setNightMode(true),
  request: () =>
    phone.onActivity(Notes, (it) => it.setRequestedOrientation('landscape')),
  keyboard: () => phone.setKeyboardAttached(true),
  unfolding: () => phone.unfold(),
};
for (const [name, change] of Object.entries(changes)) {
  const before = phone.configuration;
  change();
  const bits = before.diff(phone.configuration);
  console.log(`${name}: 0x${bits.toString(16)}`);
  expect(bits).not.toBe(0);
}
expect(phone.logcat()).toContain('Config changes=');
