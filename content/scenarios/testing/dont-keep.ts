import { Device, expect } from 'android';
import { Main } from './counters.ts';

const phone = new Device();
phone.install({ activities: [Main] });
phone.setDontKeepActivities(true);
phone.launch(Main);
phone.tap('add');
phone.home();
phone.openFromRecents();
expect(phone.text('model')).toBe('ViewModel: 0');
expect(phone.text('singleton')).toBe('Singleton: 1');
expect(phone.text('saved')).toBe('Saved: 1');
