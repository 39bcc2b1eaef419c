import { Device, expect } from 'android';
import { Main } from './counters.ts';

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('add');
phone.home();
phone.killProcess();
phone.openFromRecents();
expect(phone.text('model')).toBe('ViewModel: 0');
expect(phone.text('singleton')).toBe('Singleton: 0');
expect(phone.text('saved')).toBe('Saved: 1');
