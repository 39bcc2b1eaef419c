import { Device, expect } from 'android';
import { Counter } from './counter.ts';

const phone = new Device();
phone.install({ activities: [{ class: Counter }] });
phone.launch(Counter);
phone.type('note', 'Laps');

phone.home();
expect(phone.callbacks(Counter)).toContain('onSaveInstanceState');

phone.killProcess();
expect(phone.callbacks(Counter)).toEqual([]);

phone.launch(Counter);
expect(phone.text('note')).toBe('Laps');

phone.onActivity(Counter, (counter) => counter.finish());
expect(phone.callbacks(Counter)).toEqual(['onPause', 'onStop', 'onDestroy']);

phone.launch(Counter);
expect(phone.text('note')).toBe('');
