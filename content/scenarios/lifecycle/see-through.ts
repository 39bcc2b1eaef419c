import { Device, expect } from 'android';
import { A, B } from './a-starts-b.ts';

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B, translucent: true }] });
phone.launch(A);

phone.tap('open');
expect(phone.callbacks(A)).toEqual(['onPause']);

phone.back();
expect(phone.callbacks(A)).toEqual(['onResume']);
expect(phone.callbacks(B)).toEqual(['onPause', 'onStop', 'onDestroy']);
