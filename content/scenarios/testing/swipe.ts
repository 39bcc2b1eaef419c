import { Device, expect } from 'android';
import { Main } from './counters.ts';

const phone = new Device();
phone.install({ activities: [Main] });
phone.launch(Main);
phone.tap('add');
phone.removeFromRecents();
phone.launch(Main);
expect(phone.text('saved')).toBe('Saved: 0');
