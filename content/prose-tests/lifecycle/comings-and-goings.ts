import { Device, expect } from 'android';
import { Main } from '../../scenarios/lifecycle/comings-and-goings.ts';

function running(phone: Device): Device {
  phone.install({ activities: [{ class: Main }] });
  phone.launch(Main);
  return phone;
}

const phone = running(new Device());
const heard = (): string => phone.callbacks(Main).join(' ');

phone.screenOff();
expect(heard()).toBe('onPause onStop onSaveInstanceState');
phone.screenOn();
expect(heard()).toBe('onRestart onStart onResume');

phone.home();
phone.killProcess();
expect(heard()).toBe('');
phone.launch(Main);
expect(heard()).toBe('onCreate onStart onRestoreInstanceState onResume');

phone.home({ settle: false });
phone.advance(5, { settle: false });
expect(heard()).toBe('onPause');
phone.launch(Main);
expect(heard()).toBe('onResume');

const old = running(new Device({ api: 10 }));
old.screenOff();
expect(old.callbacks(Main)).toEqual(['onSaveInstanceState', 'onPause']);
