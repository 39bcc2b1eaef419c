import { Device, expect } from 'android';
import { A, B } from './see-through.ts';

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B }] });
phone.launch(A);
phone.tap('open');
expect(phone.callbacks(B)).toEqual(['onCreate', 'onStart', 'onResume']);
