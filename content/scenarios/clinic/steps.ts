// What the clinic's checks have in common.
import {
  type ActivitySpec,
  type AppSpec,
  Device,
  expect,
  type ViewSelector,
} from 'android';

interface App extends AppSpec {
  activities: readonly ActivitySpec[];
}

/** A new device with the app installed and open. */
export function start(app: App): Device {
  const phone = new Device();
  phone.install(app);
  phone.launch(app.activities[0].class);
  noCrash(phone);
  return phone;
}

export function noCrash(phone: Device): void {
  expect(phone.crash?.message ?? null, {
    en: 'The crash',
    'zh-cn': '崩溃',
  }).toBeNull();
}

export function killAndReturn(phone: Device, app: App): void {
  phone.home();
  noCrash(phone);
  phone.killProcess();
  phone.launch(app.activities[0].class);
  noCrash(phone);
}

export function shows(phone: Device, view: ViewSelector): boolean {
  try {
    phone.text(view);
    return true;
  } catch {
    return false;
  }
}

export function leakedWindows(phone: Device): number {
  return phone.logcat().split('has leaked window').length - 1;
}
