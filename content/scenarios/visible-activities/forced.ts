import {
  Activity,
  type Bundle,
  Device,
  type DeviceOptions,
  expect,
  Intent,
} from 'android';

let created = 0;

class Form extends Activity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    created++;
  }
}
class Signature extends Activity {}

export function relaunches(translucent: boolean, on?: DeviceOptions): number {
  const phone = new Device(on);
  phone.install({ activities: [Form, { class: Signature, translucent }] });
  phone.launch(Form);
  created = 0;
  phone.onActivity(Form, (it) => it.startActivity(new Intent(it, Signature)));
  phone.onActivity(Signature, (it) => it.setRequestedOrientation('landscape'));
  phone.back();
  const pad = translucent ? 'a translucent' : 'an opaque';
  console.log(`Under ${pad} pad: ${created} relaunches`);
  return created;
}

expect(relaunches(false)).toBe(0);
expect(relaunches(true)).toBe(2);
