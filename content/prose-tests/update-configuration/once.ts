import { Device, expect, Intent } from 'android';
import {
  app,
  Music,
  Player,
} from '../../scenarios/update-configuration/once.ts';

const ORDERS = [
  [[10], 'Player Music Songs App'],
  [[18, 22], 'App Player Music Songs'],
  [[29, 34, 36, 37], 'App Music Songs Player'],
] as const;

for (const [levels, order] of ORDERS) {
  for (const api of levels) {
    const phone = new Device({ api });
    phone.install(app);
    phone.launch(Player);
    phone.onActivity(Player, (it) => it.startService(new Intent(it, Music)));
    phone.rotate(90);
    const heard = phone.callbacks().map((name) => name.split('.')[0]);
    expect(heard.join(' ')).toBe(order);
  }
}
