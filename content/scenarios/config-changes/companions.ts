import { Activity, Device, expect } from 'android';

class Editor extends Activity {}

function keeps(configChanges: string, change: (on: Device) => void): boolean {
  const phone = new Device();
  phone.install({ activities: [{ class: Editor, configChanges }] });
  phone.launch(Editor);
  change(phone);
  const kept = !phone.callbacks(Editor).includes('onDestroy');
  console.log(`${configChanges}: ${kept ? 'kept' : 'recreated'}`);
  return kept;
}

const toFrench = (phone: Device): void => phone.setLocale('fr-FR');
expect(keeps('locale', toFrench)).toBe(false);
expect(keeps('locale|layoutDirection', toFrench)).toBe(true);

const plugIn = (phone: Device): void => phone.setKeyboardAttached(true);
expect(keeps('keyboard', plugIn)).toBe(false);
expect(keeps('keyboard|keyboardHidden', plugIn)).toBe(false);
expect(keeps('keyboard|keyboardHidden|navigation', plugIn)).toBe(true);
