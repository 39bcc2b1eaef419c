import { Device, expect } from 'android';
import { Player, phone } from '../../scenarios/one-rotation/player.ts';

expect(phone.rotation).toBe(0);
phone.rotate(90);
expect(phone.text('time')).toBe('0:00');
expect(phone.callbacks(Player)).toEqual([
  'onPause',
  'onStop',
  'onSaveInstanceState',
  'onDestroy',
  'onCreate',
  'onStart',
  'onRestoreInstanceState',
  'onResume',
]);

phone.tap('watch');
phone.setNightMode(true);
expect(phone.text('time')).toBe('0:00');

for (const api of [10, 18, 22, 29, 34, 36, 37] as const) {
  const other = new Device({ api });
  other.install({ activities: [{ class: Player }] });
  other.launch(Player);
  other.tap('watch');
  other.rotate(90);
  expect(other.text('time')).toBe('0:00');
}
