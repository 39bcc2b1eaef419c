import { Device, expect } from 'android';
import { Recipe, phone as shown } from '../../scenarios/sensor/on-the-table.ts';

expect(shown.rotation).toBe(0);

for (const api of [10, 18, 22, 29, 34, 36, 37] as const) {
  const phone = new Device({ api });
  phone.install({ activities: [{ class: Recipe }] });
  phone.launch(Recipe);
  phone.move([[0, 2, 0, 9.6]]);
  phone.advance(2000);
  expect(phone.rotation).toBe(0);

  phone.move([[0, 7, 0, 7]]);
  phone.advance(2000);
  expect(phone.rotation).toBe(90);
}
