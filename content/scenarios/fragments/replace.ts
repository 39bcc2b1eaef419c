import { Device, expect } from 'android';
import { Album, Main } from './back-stack.ts';

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.tap('open');
expect(phone.callbacks(Album)).toContain('onResume');
