import { Device, expect, Intent } from 'android';
import { Game, Menu } from '../../scenarios/relaunch/underneath.ts';

for (const api of [10, 18, 22, 29, 34, 36, 37] as const) {
  const phone = new Device({ api });
  phone.install({
    activities: [{ class: Game }, { class: Menu, translucent: true }],
  });
  phone.launch(Game);
  phone.onActivity(Game, (game) => game.startActivity(new Intent(game, Menu)));
  phone.rotate(90);
  phone.advance(1000);
  phone.rotate(0);
  expect(phone.callbacks(Game).join(' ')).toMatch(
    /onCreate .*onResume onPause/,
  );
}
