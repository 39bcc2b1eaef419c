import { Device, expect } from 'android';
import { Main } from './comings-and-goings.ts';

const phone = new Device();
phone.install({ activities: [{ class: Main }] });
phone.launch(Main);
phone.back();

const last = phone.api >= 31 ? 'onSaveInstanceState' : 'onDestroy';
expect(phone.callbacks(Main)).toContain(last);
