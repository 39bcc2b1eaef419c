import { Device, expect } from 'android';
import { A, B } from './see-through.ts';

const phone = new Device();
phone.install({ activities: [{ class: A }, { class: B }] });
phone.launch(A);
phone.tap('open');
expect(phone.callbacks().slice(0, 4)).toEqual([
  'A.onPause',
  'B.onCreate',
  'B.onStart',
  'B.onResume',
]);
expect(phone.callbacks().slice(4)).toContain('A.onStop');
